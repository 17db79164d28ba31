import clsx from 'clsx';
import { CircleCheck } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { Prose } from '@/app/_ui/code-block';
import { projectPath } from '@/app/_ui/paths';
import { settingLook, SettingsBar } from '@/app/_ui/setting-status';
import { STATUS_LOOKS, StatusBar, StatusIcon } from '@/app/_ui/status';
import { counted } from '@/lib/input/wording';
import { SETTING_STATUSES, settingsProgress } from '@/lib/status/settings';
import { STAGE_LABELS } from '@/lib/status/stage';
import { progressOf, STATUSES } from '@/lib/status/status';
import type { Standing } from '@/lib/store/progress/standing';

interface Tally {
  label: string;
  icon: ReactNode;
  count: number;
  href: string;
  meaning?: string;
}

function Half({
  title,
  figure,
  bar,
  tallies,
}: {
  title: string;
  figure: string;
  bar: ReactNode;
  tallies: Tally[];
}): ReactNode {
  return (
    <section aria-label={title} className="grid content-start gap-3 bg-surface p-4 sm:px-5">
      <h3 className="flex items-baseline justify-between gap-3 font-medium">
        {title} <span className="text-lg font-semibold tracking-tight tabular-nums">{figure}</span>
      </h3>
      {bar}
      <ul className="-mx-1.5 flex flex-wrap gap-x-1">
        {tallies.map(({ label, icon, count, href, meaning }) => (
          <li key={label}>
            <Link
              href={href}
              prefetch={false}
              title={meaning}
              className="flex h-7 items-center gap-1.5 rounded-md px-1.5 text-xs whitespace-nowrap text-muted hover:bg-subtle"
            >
              {icon}
              {label} <span className={clsx('font-semibold tabular-nums', count > 0 && 'text-fg')}>{count}</span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}

function summaryOf({ stage, counts, settings }: Standing): string {
  const packages = progressOf(counts).remaining;
  const open = settings ? settingsProgress(settings).remaining : 0;
  if (stage === 'ready') return 'No package and no setting is open. The team can switch to `expo prebuild`.';
  if (stage === 'done') {
    const watch =
      open > 0
        ? ` ${counted(open, 'native setting')} did not come through as ${open === 1 ? 'it was' : 'they were'}.`
        : '';
    return `The app is on \`expo prebuild\`, with no native project in git.${watch}`;
  }
  const left = [packages > 0 && counted(packages, 'package'), open > 0 && counted(open, 'native setting')].filter(
    Boolean,
  );
  const toGo =
    left.length > 0
      ? `${left.join(' and ')} to go.`
      : 'No package is open, and the scan says nothing of native settings.';
  return stage === 'not-started' ? `There is no Expo app yet. ${left.length > 0 ? toGo : ''}` : toGo;
}

export function Headline({
  slug,
  standing,
  forecast,
}: {
  slug: string;
  standing: Standing;
  forecast: ReactNode;
}): ReactNode {
  const { stage, counts, settings } = standing;
  const packages = progressOf(counts);
  const ofSettings = settings && settingsProgress(settings);
  return (
    <Card flush>
      <div className="flex flex-wrap items-end justify-between gap-x-8 gap-y-4 p-4 sm:p-5">
        <div>
          <h2 className="flex items-center gap-2 text-3xl font-semibold tracking-tight">
            {(stage === 'done' || stage === 'ready') && <CircleCheck size={26} className="text-success" />}
            {STAGE_LABELS[stage]}
          </h2>
          <p className="mt-1 text-base text-muted">
            <Prose text={summaryOf(standing)} />
          </p>
          {standing.oldRules && (
            <p className="mt-1 text-xs text-muted">
              Release 0.1 made this scan. It counts packages that can stay as work, and reads no native settings. Update
              the CLI that uploads, or rescan.
            </p>
          )}
        </div>
        {forecast}
      </div>
      <div className="grid gap-px border-t bg-line lg:auto-cols-[minmax(0,3fr)_minmax(0,2fr)] lg:grid-flow-col">
        <Half
          title="Packages"
          figure={
            packages.total === 0 ? 'None needs work' : `${packages.migrated + packages.shimmed} of ${packages.total}`
          }
          bar={<StatusBar counts={counts} className="h-2" />}
          tallies={STATUSES.map((status) => ({
            ...STATUS_LOOKS[status],
            icon: <StatusIcon status={status} size={13} />,
            count: counts[status],
            href: projectPath(slug, 'packages', { status }),
          }))}
        />
        {settings && ofSettings && ofSettings.total > 0 && (
          <Half
            title="Native settings"
            figure={`${ofSettings.done} of ${ofSettings.total}`}
            bar={<SettingsBar counts={settings} className="h-2" />}
            tallies={SETTING_STATUSES.map((status) => {
              const { label, icon: Icon, text } = settingLook(status);
              return {
                label,
                icon: <Icon size={13} className={text} />,
                count: settings[status],
                href: `${projectPath(slug, 'native', { status })}#settings`,
              };
            })}
          />
        )}
      </div>
    </Card>
  );
}
