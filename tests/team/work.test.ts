import { expect, it } from 'vitest';
import { boardCards, columnsByEngineer, columnsByStatus } from '@/lib/team/board';
import { NO_PLAN } from '@/lib/team/plan';
import { nextUp, workloads, type WorkItem } from '@/lib/team/work';

const DAY = '2027-01-15';
const engineer = { id: 1, name: 'Engineer A', email: null, handle: null, version: 1 };

function item(name: string, rest: Partial<WorkItem> = {}): WorkItem {
  return {
    ...NO_PLAN,
    name,
    scanned: 'pending',
    status: 'pending',
    reason: '',
    uses: 1,
    members: 0,
    replacement: 'expo-x',
    ...rest,
  };
}

it('suggests what others wait for, then the least work with a known replacement', () => {
  const decision = { status: 'blocked', reason: 'Shared screens', waitsFor: 'awaited', by: 'Lead', at: '' } as const;
  const next = nextUp([
    item('unknown', { replacement: null }),
    item('many-members', { members: 6 }),
    item('many-uses', { uses: 9 }),
    item('broken-shim', { status: 'blocked', uses: 2 }),
    item('small'),
    item('awaited', { uses: 40, members: 3, replacement: null }),
    item('waiting', { status: 'blocked', decision }),
    item('taken', { assignee: engineer }),
    item('done', { status: 'shimmed' }),
    item('hopeless', { status: 'no-equivalent' }),
  ]);
  expect(next.map((each) => each.item.name)).toEqual([
    'awaited',
    'small',
    'broken-shim',
    'many-uses',
    'many-members',
    'unknown',
  ]);
  expect(next[0].reason).toBe('Unblocks 1 package · 40 uses · 3 members to cover · no known replacement');
});

const work = [
  item('finished', { assignee: engineer, status: 'shimmed', dueDate: '2027-01-01', uses: 50 }),
  item('due-today', { assignee: engineer, dueDate: DAY, uses: 3 }),
  item('late', { assignee: engineer, status: 'blocked', dueDate: '2027-01-14', uses: 4 }),
  item('free'),
  item('gone', { status: 'migrated' }),
  item('left-out', { status: 'ignored' }),
];

it("counts an engineer's workload", () => {
  expect(workloads(work, [engineer], DAY)).toEqual([{ engineer, open: 2, uses: 7, blocked: 1, overdue: 1, done: 1 }]);
});

it('lays the board out by status and by engineer', () => {
  const cards = boardCards(work, DAY);
  const names = (columns: { cards: { name: string }[] }[]) =>
    columns.map((column) => column.cards.map((card) => card.name));
  expect(names(columnsByStatus(cards))).toEqual([['due-today', 'free'], ['late'], [], ['finished'], ['gone']]);
  expect(names(columnsByEngineer(cards, [engineer]))).toEqual([['free'], ['late', 'due-today', 'finished']]);
});
