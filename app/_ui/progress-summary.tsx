import type { ReactNode } from 'react';
import { countsText } from '@/lib/status/headline';
import type { SettingCounts } from '@/lib/status/settings';
import { STAGE_LABELS, type Stage } from '@/lib/status/stage';
import type { StatusCounts } from '@/lib/status/status';
import { SettingsBar } from './setting-status';
import { StatusBar } from './status';

interface ProgressSummaryProps {
  stage?: Stage;
  counts: StatusCounts;
  settings?: SettingCounts | null;
}

export function ProgressSummary({ stage, counts, settings = null }: ProgressSummaryProps): ReactNode {
  return (
    <div className="grid gap-2">
      <p className="text-muted">
        {stage && <span className="block text-lg font-semibold tracking-tight text-fg">{STAGE_LABELS[stage]}</span>}{' '}
        <span className="block first-letter:uppercase">{countsText(counts, settings)}</span>
      </p>
      <div className="grid auto-cols-fr grid-flow-col gap-3">
        <StatusBar counts={counts} className="h-1.5" />
        {settings && Object.values(settings).some(Boolean) && <SettingsBar counts={settings} className="h-1.5" />}
      </div>
    </div>
  );
}
