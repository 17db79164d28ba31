import type { Engineer } from './engineer';
import { excerpt } from './phrases';
import { isOpen, isOverdue, type WorkItem } from './work';

/** In the order that work moves. The last two need no work, and get a column only for their owner's sake. */
const ORDER: WorkItem['status'][] = [
  'pending',
  'blocked',
  'no-equivalent',
  'shimmed',
  'migrated',
  'compatible',
  'ignored',
];

/** As little as a card needs, since the browser gets one for every package. */
export interface BoardCard extends Pick<WorkItem, 'name' | 'status' | 'uses' | 'version'> {
  ownerId?: number;
  dueDate?: string;
  overdue?: boolean;
  /** Why a person decided its status. */
  note?: string;
}

export interface BoardColumn {
  status?: WorkItem['status'];
  /** Null in the column of unassigned work. */
  engineer?: Engineer | null;
  cards: BoardCard[];
}

/** Open work first, and within it what is due soonest, then what has the most uses. */
export function boardCards(work: WorkItem[], day: string): BoardCard[] {
  const stage = (item: WorkItem): number => (isOpen(item) ? 0 : ORDER.indexOf(item.status));
  const due = (item: WorkItem): number => Date.parse(item.dueDate ?? '9999-12-31');
  return work
    .toSorted((a, b) => stage(a) - stage(b) || due(a) - due(b) || b.uses - a.uses)
    .map((item) => {
      const { name, status, uses, version, assignee, dueDate, decision } = item;
      const note = decision?.waitsFor ? `Waits for ${decision.waitsFor}` : decision?.reason;
      return {
        name,
        status,
        uses,
        version,
        ...(assignee && { ownerId: assignee.id }),
        ...(dueDate && status !== 'migrated' && { dueDate, overdue: isOverdue(item, day) }),
        ...(note && isOpen(item) && { note: excerpt(note, 70) }),
      };
    });
}

export function columnsByStatus(cards: BoardCard[]): BoardColumn[] {
  return ORDER.slice(0, -2).map((status) => ({ status, cards: cards.filter((card) => card.status === status) }));
}

export function columnsByEngineer(cards: BoardCard[], engineers: Engineer[]): BoardColumn[] {
  const unassigned = cards.filter((card) => !card.ownerId && (isOpen(card) || card.status === 'shimmed'));
  return [
    { engineer: null, cards: unassigned },
    ...engineers.map((engineer) => ({ engineer, cards: cards.filter((card) => card.ownerId === engineer.id) })),
  ];
}
