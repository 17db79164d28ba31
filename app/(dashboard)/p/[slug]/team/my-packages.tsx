import { Inbox, UserRound } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { DueDate } from '@/app/_team/due-date';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import { projectPath, workPath } from '@/app/_ui/paths';
import { StatusBadge } from '@/app/_ui/status';
import type { BoardCard } from '@/lib/team/board';
import type { Engineer } from '@/lib/team/engineer';
import { titleOf } from '@/lib/team/work-names';
import { MeSelect } from './me-select';

const SHOWN = 4;

interface MyPackagesProps {
  slug: string;
  me: Engineer | null;
  cards: BoardCard[];
}

export function MyPackages({ slug, me, cards }: MyPackagesProps): ReactNode {
  const mine = me ? cards.filter((card) => card.ownerId === me.id) : [];
  return (
    <Card
      flush
      title="My packages"
      description="Open work first, by due date."
      actions={<MeSelect name={me?.name ?? ''} />}
    >
      {!me && (
        <EmptyState
          icon={UserRound}
          title="Which engineer are you?"
          description="Choose your name above. This browser remembers it."
        />
      )}
      {me && mine.length === 0 && (
        <EmptyState
          icon={Inbox}
          title="Nothing is assigned to you"
          description="Take a package from Up next, or from the board."
        />
      )}
      <ul className="divide-y">
        {mine.slice(0, SHOWN).map(({ name, status, dueDate, overdue = false }) => (
          <li key={name} className="flex flex-wrap items-center gap-x-3 px-4 py-2.5">
            <Link href={workPath(slug, name)} className="mr-auto font-medium wrap-anywhere hover:underline">
              {titleOf(name)}
            </Link>
            <span className="text-xs text-muted empty:hidden">
              {dueDate && <DueDate date={dueDate} overdue={overdue} short />}
            </span>
            <StatusBadge status={status} />
          </li>
        ))}
        {mine.length > SHOWN && (
          <li className="px-4 py-2.5">
            <Link href={projectPath(slug, 'packages', { owner: me?.id })} className="link text-muted">
              All {mine.length} of my packages
            </Link>
          </li>
        )}
      </ul>
    </Card>
  );
}
