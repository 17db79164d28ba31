import clsx from 'clsx';
import { CircleCheck, CircleDashed, CircleQuestionMark, Diff, EyeOff, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { SETTING_STATUS_LABELS, SETTING_STATUSES, type SettingCounts, type SettingStatus } from '@/lib/status/settings';
import type { Status } from '@/lib/status/status';
import { BADGE } from './badge';
import { SharesBar, STATUS_LOOKS, statusColor } from './status';

export type ShownSettingStatus = SettingStatus | 'dropped';

/** Each takes the colour of the package status that is nearest in meaning. */
export const SETTING_COLORS: Record<SettingStatus, Status> = {
  carried: 'migrated',
  differs: 'no-equivalent',
  missing: 'pending',
  unknown: 'compatible',
};

const ICONS: Record<ShownSettingStatus, LucideIcon> = {
  carried: CircleCheck,
  differs: Diff,
  missing: CircleDashed,
  unknown: CircleQuestionMark,
  dropped: EyeOff,
};

export function settingLook(status: ShownSettingStatus): {
  label: string;
  icon: LucideIcon;
  text: string;
  soft: string;
} {
  const { text, soft } = STATUS_LOOKS[status === 'dropped' ? 'ignored' : SETTING_COLORS[status]];
  return { label: status === 'dropped' ? 'Dropped' : SETTING_STATUS_LABELS[status], icon: ICONS[status], text, soft };
}

export function shownStatusOf({ status, dropped }: { status: SettingStatus; dropped?: string }): ShownSettingStatus {
  return dropped === undefined ? status : 'dropped';
}

export function SettingBadge({ status }: { status: ShownSettingStatus }): ReactNode {
  const { label, icon: Icon, text, soft } = settingLook(status);
  return (
    <span className={clsx(BADGE, text, soft)}>
      <Icon size={12} />
      {label}
    </span>
  );
}

export function SettingsBar({ counts, className }: { counts: SettingCounts; className?: string }): ReactNode {
  const shares = SETTING_STATUSES.map((status) => ({
    label: SETTING_STATUS_LABELS[status],
    count: counts[status],
    color: statusColor(SETTING_COLORS[status]),
  }));
  return <SharesBar shares={shares} whenEmpty="No native setting" className={className} />;
}
