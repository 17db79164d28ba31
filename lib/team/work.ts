import { counted } from '@/lib/input/wording';
import type { Harm } from '@/lib/status/settings';
import type { Status } from '@/lib/status/status';
import type { Engineer } from './engineer';
import type { Plan } from './plan';
import { isNativeName } from './work-names';

/** A tracked package, or a job of native settings, with its plan. */
export interface WorkItem extends Plan {
  name: string;
  scanned: Status;
  status: Status | 'ignored';
  /** Why the scan gave its status. */
  reason: string;
  /** Of a job, its open settings. */
  uses: number;
  /** Exports and members that a shim must provide. */
  members: number;
  replacement: string | null;
  /** What users lose if the package is simply swapped. */
  dataLoss?: string;
  /** Set for a job alone. */
  harm?: Harm | null;
}

export interface Workload {
  engineer: Engineer;
  open: number;
  /** Uses in the open packages. */
  uses: number;
  blocked: number;
  overdue: number;
  done: number;
}

type HasStatus = Pick<WorkItem, 'status'>;

/** Counts against progress: it does not run on Expo yet. */
export function isOpen({ status }: HasStatus): boolean {
  return status === 'pending' || status === 'blocked' || status === 'no-equivalent';
}

function isDone({ status }: HasStatus): boolean {
  return status === 'shimmed' || status === 'migrated';
}

/** The day where the code runs, as YYYY-MM-DD. */
export function today(now = new Date()): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function isOverdue(item: Pick<WorkItem, 'status' | 'dueDate'>, day: string): boolean {
  return isOpen(item) && item.dueDate !== null && item.dueDate < day;
}

export function workloads(items: WorkItem[], engineers: Engineer[], day: string): Workload[] {
  return engineers.map((engineer) => {
    const own = items.filter((item) => item.assignee?.id === engineer.id);
    const open = own.filter(isOpen);
    return {
      engineer,
      open: open.length,
      uses: open.reduce((sum, item) => sum + (isNativeName(item.name) ? 0 : item.uses), 0),
      blocked: open.filter((item) => item.status === 'blocked').length,
      overdue: open.filter((item) => isOverdue(item, day)).length,
      done: own.filter(isDone).length,
    };
  });
}

function awaited(item: WorkItem): string | null {
  return item.status === 'blocked' ? (item.decision?.waitsFor ?? null) : null;
}

/** Packages that are still marked blocked, though what they wait for is out of the way. */
export function unblocked(items: WorkItem[]): WorkItem[] {
  const open = new Set(items.filter(isOpen).map((item) => item.name));
  return items.filter((item) => {
    const name = awaited(item);
    return name !== null && !open.has(name);
  });
}

/** A member is code to write, and a use is only a line to check. */
const USES_PER_MEMBER = 2;

/**
 * Unowned work that can start now. What others wait for comes first, then settings whose loss costs data, then what
 * has a known replacement, and among those the least work.
 */
export function nextUp(items: WorkItem[]): { item: WorkItem; reason: string }[] {
  const waiting = new Map<string | null, number>();
  for (const name of items.map(awaited)) waiting.set(name, (waiting.get(name) ?? 0) + 1);
  const frees = (item: WorkItem): number => waiting.get(item.name) ?? 0;
  const effort = (item: WorkItem): number => item.uses + USES_PER_MEMBER * item.members;
  // The scan's "blocked" is a shim to mend, which can start now. A person's "blocked" cannot.
  const canStart = ({ status, decision }: WorkItem): boolean =>
    status === 'pending' || (status === 'blocked' && decision === null);
  return items
    .filter((item) => item.assignee === null && canStart(item))
    .sort(
      (a, b) =>
        frees(b) - frees(a) ||
        Number(b.harm === 'data') - Number(a.harm === 'data') ||
        Number(b.replacement !== null) - Number(a.replacement !== null) ||
        effort(a) - effort(b) ||
        a.name.localeCompare(b.name),
    )
    .map((item) => ({ item, reason: whyNext(item, frees(item)) }));
}

function whyNext({ status, uses, members, replacement, dataLoss, harm, reason }: WorkItem, frees: number): string {
  if (harm) return `${counted(uses, 'native setting')} · ${reason.toLowerCase()}`;
  return [
    frees > 0 && `Unblocks ${counted(frees, 'package')}`,
    status === 'blocked' && 'Its shim needs a fix',
    counted(uses, 'use'),
    members > 0 && `${counted(members, 'member')} to cover`,
    replacement ? `moves to ${replacement}` : 'no known replacement',
    dataLoss && "holds users' data: carry that over first",
  ]
    .filter(Boolean)
    .join(' · ');
}
