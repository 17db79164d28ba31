'use client';
import { SquareKanban } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { BulkAssignBar } from '@/app/_team/bulk-assign-bar';
import { useTeam } from '@/app/_team/team-provider';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import { projectPath } from '@/app/_ui/paths';
import { LinkTabs } from '@/app/_ui/segmented';
import { columnsByEngineer, columnsByStatus, type BoardCard } from '@/lib/team/board';
import { Column } from './column';
import { useFirst } from './use-first';

/** Cards drawn at first: in all, and in one column. */
const FIRST_CARDS = { board: 45, column: 8 };
const FIRST_COLUMNS = 15;

export function Board({ cards, by }: { cards: BoardCard[]; by: 'status' | 'engineer' }): ReactNode {
  const { slug, engineers, canEdit } = useTeam();
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const columns = by === 'status' ? columnsByStatus(cards) : columnsByEngineer(cards, engineers);
  const [shown, more] = useFirst(columns, FIRST_COLUMNS);
  if (cards.length === 0) {
    return (
      <Card>
        <EmptyState
          icon={SquareKanban}
          title="No packages to assign yet"
          description="The board fills in once a scan has found native packages."
        >
          <ButtonLink href={projectPath(slug)}>Go to Overview</ButtonLink>
        </EmptyState>
      </Card>
    );
  }
  const select = (names: string[], on: boolean): void =>
    setSelected(new Set(on ? [...selected, ...names] : [...selected].filter((name) => !names.includes(name))));
  const hint =
    by === 'engineer' && canEdit
      ? 'Drag a card to an engineer, or select several.'
      : 'Compatible and ignored packages need no work, and are left out.';
  return (
    <section id="board" className="mt-2">
      <div className="mb-3 flex flex-wrap items-center justify-between gap-2">
        <div>
          <h2 className="font-semibold">Board</h2>
          <p className="text-xs leading-5 text-muted">{hint}</p>
        </div>
        <LinkTabs
          label="Group the board"
          tabs={[
            { label: 'By status', href: projectPath(slug, 'team'), current: by === 'status' },
            { label: 'By engineer', href: projectPath(slug, 'team', { by: 'engineer' }), current: by === 'engineer' },
          ]}
        />
      </div>
      <div className="grid grid-cols-[repeat(auto-fit,minmax(12.5rem,1fr))] gap-2">
        {shown.map((column) => (
          <Column
            key={column.status ?? column.engineer?.id ?? 'unassigned'}
            {...column}
            firstCards={Math.min(
              FIRST_CARDS.column,
              Math.ceil(FIRST_CARDS.board / Math.min(columns.length, FIRST_COLUMNS)),
            )}
            selected={selected}
            onSelect={select}
          />
        ))}
      </div>
      {more}
      <BulkAssignBar selected={cards.filter(({ name }) => selected.has(name))} onClear={() => setSelected(new Set())} />
    </section>
  );
}
