'use client';
import { CircleUserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Avatar } from '@/app/_ui/avatar';
import { titleOf } from '@/lib/team/work-names';
import { EngineerMenu } from './engineer-menu';
import { useTeam, type Target } from './team-provider';

interface OwnerPickerProps extends Target {
  assignee: { id: number; name: string } | null;
  /** The avatar alone. */
  compact?: boolean;
}

const LOOK = 'inline-flex h-7 max-w-full min-w-0 items-center gap-1.5 rounded-md align-middle';

export function OwnerPicker({ name, version, assignee, compact }: OwnerPickerProps): ReactNode {
  const { canEdit } = useTeam();
  const label = assignee?.name ?? (canEdit ? 'Assign' : 'Unassigned');
  const content = (
    <>
      {assignee ? (
        <Avatar name={assignee.name} />
      ) : (
        <CircleUserRound size={20} strokeWidth={1.25} className="text-muted" />
      )}
      <span className={compact ? 'sr-only' : assignee ? 'truncate' : 'text-muted'}>{label}</span>
    </>
  );
  if (!canEdit)
    return (
      <span title={label} className={LOOK}>
        {content}
      </span>
    );
  return (
    <EngineerMenu targets={[{ name, version }]} currentId={assignee?.id ?? null}>
      <button
        type="button"
        title={label}
        aria-label={assignee ? `${label}, owner of ${titleOf(name)}` : `Assign ${titleOf(name)}`}
        className={`${LOOK} relative -mx-1 px-1 hover:bg-hover`}
      >
        {content}
      </button>
    </EngineerMenu>
  );
}
