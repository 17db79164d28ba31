import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Prose } from '@/app/_ui/code-block';
import { SettingBadge, shownStatusOf } from '@/app/_ui/setting-status';
import { SourceLink } from '@/app/_ui/source-link';
import type { RepoLink } from '@/app/_ui/web-links';
import { HARM_LABELS, isOpenSetting, type Harm } from '@/lib/status/settings';
import type { PlannedSetting } from '@/lib/team/native-work';
import { DropButton } from './drop-button';

export function HarmBadge({ harm }: { harm: Harm | null }): ReactNode {
  return harm && harm !== 'other' && <Badge tone={harm === 'data' ? 'danger' : 'warning'}>{HARM_LABELS[harm]}</Badge>;
}

interface SettingListProps {
  settings: PlannedSetting[];
  repo: RepoLink;
  /** Show each setting's id, which the config names it by. */
  withIds?: boolean;
}

export function SettingList({ settings, repo, withIds }: SettingListProps): ReactNode {
  return (
    <ul className="divide-y">
      {settings.map((setting) => {
        const {
          id,
          key,
          label = key,
          platform,
          file,
          line,
          commit,
          reason,
          fix,
          dropped,
          droppedBy,
          droppedWithJob,
          plan,
        } = setting;
        const isOpen = isOpenSetting(setting);
        return (
          <li
            key={id}
            className="grid grid-cols-[minmax(0,1fr)_auto] items-start gap-x-3 gap-y-1 px-4 py-2.5 sm:grid-cols-[5.5rem_minmax(0,1fr)_auto]"
          >
            <span className="max-sm:col-span-2">
              <SettingBadge status={shownStatusOf(setting)} />
            </span>
            <div className="grid gap-0.5 wrap-anywhere">
              <p className="font-medium">
                {label} <span className="text-xs font-normal text-muted">{platform === 'ios' ? 'iOS' : 'Android'}</span>
              </p>
              <p className="text-xs leading-5 text-muted">
                {dropped === undefined ? (
                  <Prose text={[reason, fix].filter(Boolean).join(' ')} />
                ) : (
                  `Dropped by ${droppedBy ?? 'shimboard.config.json'}${dropped ? `, because: ${dropped}` : '.'}`
                )}
              </p>
              <p className="flex flex-wrap gap-x-3 text-xs leading-5 text-muted">
                <SourceLink repo={{ ...repo, commit: commit ?? repo.commit }} file={file} line={line} />
                {withIds && <code className="select-all">{id}</code>}
              </p>
            </div>
            {(isOpen || (droppedBy && !droppedWithJob)) && (
              <DropButton name={id} version={plan.version} label={label} dropped={!isOpen} />
            )}
          </li>
        );
      })}
    </ul>
  );
}
