import clsx from 'clsx';
import {
  CircleCheck,
  CircleDashed,
  CircleEqual,
  CircleSlash,
  Contrast,
  EyeOff,
  OctagonX,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { STATUSES, type Status, type StatusCounts } from '@/lib/status/status';
import { BADGE } from './badge';

export type ShownStatus = Status | 'ignored';

interface StatusLook {
  label: string;
  meaning: string;
  icon: LucideIcon;
  text: string;
  soft: string;
}

export const STATUS_LOOKS: Record<ShownStatus, StatusLook> = {
  migrated: {
    label: 'Migrated',
    meaning: 'No use is left, and the Expo app does not depend on it.',
    icon: CircleCheck,
    text: 'text-migrated-text',
    soft: 'bg-migrated-soft',
  },
  shimmed: {
    label: 'Shimmed',
    meaning: 'Every loaded use lands on a shim that provides what it calls.',
    icon: Contrast,
    text: 'text-shimmed-text',
    soft: 'bg-shimmed-soft',
  },
  blocked: {
    label: 'Blocked',
    meaning: 'Its shim does not work, or someone marked it as blocked.',
    icon: OctagonX,
    text: 'text-blocked-text',
    soft: 'bg-blocked-soft',
  },
  'no-equivalent': {
    label: 'No equivalent',
    meaning: 'No way is known to do this under Expo.',
    icon: CircleSlash,
    text: 'text-no-equivalent-text',
    soft: 'bg-no-equivalent-soft',
  },
  pending: {
    label: 'Pending',
    meaning: 'Work has not started.',
    icon: CircleDashed,
    text: 'text-pending-text',
    soft: 'bg-pending-soft',
  },
  compatible: {
    label: 'Compatible',
    meaning: 'It works under expo prebuild as it is, and does not count towards progress.',
    icon: CircleEqual,
    text: 'text-compatible-text',
    soft: 'bg-compatible-soft',
  },
  ignored: {
    label: 'Ignored',
    meaning: 'Someone left it out of the migration.',
    icon: EyeOff,
    text: 'text-muted',
    soft: 'bg-subtle',
  },
};

/** For fills in charts and bars. */
export function statusColor(status: Status): string {
  return `var(--color-${status})`;
}

export function StatusIcon({ status, size = 14 }: { status: ShownStatus; size?: number }): ReactNode {
  const { icon: Icon, text } = STATUS_LOOKS[status];
  return <Icon size={size} className={clsx(text, status === 'shimmed' && '[&>path]:fill-current')} />;
}

export function StatusBadge({ status }: { status: ShownStatus }): ReactNode {
  const { label, meaning, text, soft } = STATUS_LOOKS[status];
  return (
    <span title={meaning} className={clsx(BADGE, text, soft)}>
      <StatusIcon status={status} size={12} />
      {label}
    </span>
  );
}

interface SharesBarProps {
  shares: { label: string; count: number; color: string }[];
  whenEmpty: string;
  className?: string;
}

export function SharesBar({ shares, whenEmpty, className = 'h-2' }: SharesBarProps): ReactNode {
  const shown = shares.filter(({ count }) => count > 0);
  return (
    <div
      role="img"
      aria-label={shown.map(({ label, count }) => `${count} ${label.toLowerCase()}`).join(', ') || whenEmpty}
      className={clsx('flex gap-0.5 overflow-hidden rounded-full', shown.length === 0 && 'bg-hover', className)}
    >
      {shown.map(({ label, count, color }) => (
        <div key={label} className="min-w-1" style={{ flex: count, background: color }} />
      ))}
    </div>
  );
}

/** The packages that count towards progress. */
export function StatusBar({ counts, className }: { counts: StatusCounts; className?: string }): ReactNode {
  const counted = STATUSES.filter((status) => status !== 'compatible');
  const shares = counted.map((status) => ({
    label: STATUS_LOOKS[status].label,
    count: counts[status],
    color: statusColor(status),
  }));
  return <SharesBar shares={shares} whenEmpty="No package needs work" className={className} />;
}
