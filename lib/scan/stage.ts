import type { NativeSetting } from '@/lib/native/settings/schema';
import { isOpenSetting } from '@/lib/status/settings';
import { stageOf, type Stage } from '@/lib/status/stage';
import { countStatuses } from '@/lib/status/status';
import type { Analysis } from './analysis';
import { isOnPrebuild } from './packages/can-stay';
import { judgeAll } from './packages/judge';

export function stageAt(analysis: Analysis, settings: NativeSetting[]): Stage {
  return stageOf({
    hasExpoApp: analysis.layout.expo !== null,
    onPrebuild: isOnPrebuild(analysis),
    counts: countStatuses(judgeAll(analysis).map(({ status }) => status)),
    openSettings: settings.filter(isOpenSetting).length,
  });
}
