import clsx from 'clsx';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { DueDate } from '@/app/_team/due-date';
import { OwnerPicker } from '@/app/_team/owner-picker';
import { useTeam } from '@/app/_team/team-provider';
import { Checkbox } from '@/app/_ui/field';
import { workPath } from '@/app/_ui/paths';
import { StatusBadge } from '@/app/_ui/status';
import { counted } from '@/lib/input/wording';
import type { BoardCard } from '@/lib/team/board';
import { isNativeName, titleOf } from '@/lib/team/work-names';

export const DRAGGED_CARD = 'application/x-shimboard-card';

interface PackageCardProps {
  card: BoardCard;
  byEngineer: boolean;
  selected: boolean;
  onSelect: (on: boolean) => void;
}

export function PackageCard({ card, byEngineer, selected, onSelect }: PackageCardProps): ReactNode {
  const { slug, engineers, canEdit } = useTeam();
  const { name, status, uses, version, ownerId, dueDate, overdue = false, note } = card;
  return (
    <li
      draggable={byEngineer && canEdit}
      onDragStart={(event) => event.dataTransfer.setData(DRAGGED_CARD, JSON.stringify({ name, version }))}
      className={clsx(
        'rounded-lg border bg-surface px-2.5 py-1.5 shadow-card',
        selected && 'border-accent',
        byEngineer && canEdit && 'cursor-grab',
      )}
    >
      <div className="flex items-start justify-between gap-2">
        <Link
          href={workPath(slug, name)}
          prefetch={false}
          draggable={false}
          className="min-w-0 py-0.5 font-medium wrap-anywhere hover:underline"
        >
          {titleOf(name)}
        </Link>
        {canEdit && (
          <Checkbox
            aria-label={`Select ${titleOf(name)}`}
            checked={selected}
            onChange={({ target }) => onSelect(target.checked)}
          />
        )}
      </div>
      {note && <p className="text-xs wrap-anywhere text-muted">{note}</p>}
      <div className="-mr-[3px] flex items-center gap-2 text-xs text-muted">
        <span className="flex flex-1 flex-wrap items-center gap-x-2">
          {byEngineer && <StatusBadge status={status} />}
          <span>
            {isNativeName(name)
              ? `${counted(uses, 'native setting')} open`
              : status === 'migrated'
                ? 'No use left'
                : counted(uses, 'use')}
          </span>
          {dueDate && <DueDate date={dueDate} overdue={overdue} short />}
        </span>
        <OwnerPicker
          compact
          name={name}
          version={version}
          assignee={engineers.find(({ id }) => id === ownerId) ?? null}
        />
      </div>
    </li>
  );
}
