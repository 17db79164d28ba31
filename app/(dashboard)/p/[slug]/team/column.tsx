import clsx from 'clsx';
import { CircleUserRound } from 'lucide-react';
import { useState, type DragEvent, type ReactNode } from 'react';
import { useTeam, type Target } from '@/app/_team/team-provider';
import { useAssign } from '@/app/_team/use-assign';
import { Avatar } from '@/app/_ui/avatar';
import { Checkbox } from '@/app/_ui/field';
import { STATUS_LOOKS, StatusIcon } from '@/app/_ui/status';
import type { BoardColumn } from '@/lib/team/board';
import { DRAGGED_CARD, PackageCard } from './package-card';
import { useFirst } from './use-first';

interface ColumnProps extends BoardColumn {
  firstCards: number;
  selected: ReadonlySet<string>;
  onSelect: (names: string[], on: boolean) => void;
}

export function Column({ status, engineer, cards, firstCards, selected, onSelect }: ColumnProps): ReactNode {
  const { canEdit } = useTeam();
  const { assign, busy } = useAssign();
  const [shown, more] = useFirst(cards, firstCards);
  const [hovered, setHovered] = useState(false);
  const title = status ? STATUS_LOOKS[status].label : (engineer?.name ?? 'Unassigned');
  const names = cards.map((card) => card.name);

  // A status comes from the code, so only an engineer's column takes a card.
  const dropTarget = !status && {
    onDragOver(event: DragEvent): void {
      if (!event.dataTransfer.types.includes(DRAGGED_CARD)) return;
      event.preventDefault();
      setHovered(true);
    },
    onDragLeave: () => setHovered(false),
    onDrop(event: DragEvent): void {
      event.preventDefault();
      setHovered(false);
      const target = JSON.parse(event.dataTransfer.getData(DRAGGED_CARD)) as Target;
      if (!names.includes(target.name)) assign([target], engineer?.id ?? null);
    },
  };

  return (
    <div
      role="group"
      aria-label={title}
      aria-busy={busy}
      {...dropTarget}
      className={clsx('min-w-0 rounded-xl p-1.5', hovered || busy ? 'bg-accent-soft' : 'bg-hover/50')}
    >
      <div className="flex h-8 items-center gap-1.5 pr-[11px] pl-2">
        {status ? (
          <StatusIcon status={status} />
        ) : engineer ? (
          <Avatar name={title} />
        ) : (
          <CircleUserRound size={20} strokeWidth={1.25} className="text-muted" />
        )}
        <h3 className="truncate font-medium">{title}</h3>
        <span className="mr-auto text-muted tabular-nums">{cards.length}</span>
        {canEdit && cards.length > 0 && (
          <Checkbox
            aria-label={`Select all in ${title}`}
            checked={names.every((name) => selected.has(name))}
            onChange={({ target }) => onSelect(names, target.checked)}
          />
        )}
      </div>
      <ul className="grid grid-cols-1 gap-1.5">
        {shown.map((card) => (
          <PackageCard
            key={card.name}
            card={card}
            byEngineer={!status}
            selected={selected.has(card.name)}
            onSelect={(on) => onSelect([card.name], on)}
          />
        ))}
      </ul>
      {more}
    </div>
  );
}
