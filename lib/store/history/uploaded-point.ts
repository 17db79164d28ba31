// The history of a project that CI feeds: a point for each uploaded scan, wherever in the line it belongs.
import type { HistoryPoint, Scan } from '@/lib/scan/schema';
import { countOpenJobs, countSettings } from '@/lib/status/settings';
import { countStatuses, emptyCounts } from '@/lib/status/status';
import type { Queryable } from '@/lib/store/database/client';
import { removePoints, writePoints } from './append';
import { lastPoint, pointAt, pointsOfCommits, selectPoints, type Point } from './points';
import { stateAt, type PackageState } from './state';

type Commit = Pick<HistoryPoint, 'commit' | 'date' | 'author' | 'subject' | 'stage' | 'settings' | 'openJobs'>;

function pointOf(
  { commit, date, author, subject, stage, settings, openJobs }: Commit,
  before: PackageState[],
  after: PackageState[],
): HistoryPoint {
  const was = new Map(before.map((state) => [state.name, state]));
  const is = new Map(after.map((state) => [state.name, state]));
  const names = [...new Set([...was.keys(), ...is.keys()])];
  const uses = emptyCounts();
  for (const state of after) uses[state.status] += state.uses;
  return {
    commit,
    date,
    author,
    subject,
    stage,
    settings,
    openJobs,
    counts: countStatuses(after.map(({ status }) => status)),
    uses,
    changes: names
      .map((name) => ({ name, from: was.get(name)?.status ?? null, to: is.get(name)?.status ?? null }))
      .filter(({ from, to }) => from !== to),
    useChanges: names
      .map((name) => ({ name, uses: is.get(name)?.uses ?? 0 }))
      .filter(({ name, uses }) => uses !== (was.get(name)?.uses ?? 0)),
  };
}

function statesOf(scan: Scan): PackageState[] {
  return scan.packages.map(({ name, status, uses }) => ({ name, status, uses: uses.length }));
}

/** @param known What the history has of the commit already. */
function commitOf({ head, stage, nativeSettings }: Scan, commit: string, known?: Commit): Commit {
  const settings = nativeSettings && countSettings(nativeSettings);
  const openJobs = nativeSettings && countOpenJobs(nativeSettings);
  return {
    date: new Date().toISOString(),
    author: '',
    subject: '',
    ...known,
    ...head,
    commit,
    stage,
    settings,
    openJobs,
  };
}

/** Ends the history at this scan. Points that are no longer in its line, as after a force-push, go. */
export async function recordLatestPoint(tx: Queryable, projectId: number, scan: Scan, commit: string): Promise<void> {
  const [own] = await pointsOfCommits(projectId, [commit], tx);
  const previous = own ? await pointAt(projectId, own.position - 1, tx) : await lastInLine(tx, projectId, scan);
  await removePoints(tx, projectId, { gte: previous ? previous.position + 1 : 0 });
  const before = previous ? await stateAt(projectId, previous.position, tx) : [];
  const point = pointOf(commitOf(scan, commit, own), before, statesOf(scan));
  await writePoints(tx, projectId, previous, [point]);
}

async function lastInLine(tx: Queryable, projectId: number, scan: Scan): Promise<Point | null> {
  return (await pointsOfCommits(projectId, scan.ancestors, tx)).at(-1) ?? lastPoint(projectId, tx);
}

/** For the first scan of a newly tracked branch: of the old one's points, only its known ancestors stay. */
export async function leaveBranch(tx: Queryable, projectId: number, scan: Scan): Promise<void> {
  const shared = (await pointsOfCommits(projectId, [scan.commit ?? '', ...scan.ancestors], tx)).at(-1);
  await removePoints(tx, projectId, { gte: shared ? shared.position + 1 : 0 });
}

/** Puts a scan that came late before the points that follow it. `line` is the latest scan's ancestors. */
export async function recordLatePoint(
  tx: Queryable,
  projectId: number,
  scan: Scan,
  commit: string,
  line: string[],
): Promise<void> {
  const last = await lastPoint(projectId, tx);
  if (!last) return;
  const position = Math.min(await positionFor(tx, projectId, scan, line), last.position);
  const previous = await pointAt(projectId, position - 1, tx);
  const next = (await pointAt(projectId, position, tx))!;
  const before = await stateAt(projectId, position - 1, tx);
  const after = await stateAt(projectId, position, tx);

  const own = statesOf(scan);
  const seen = new Set(own.map(({ name }) => name));
  // What a shallow clone could not see is known from the neighbours: gone from here, and migrated by the next point.
  const known = new Set(before.map(({ name }) => name));
  const unseen = after.filter(({ name, status }) => status === 'migrated' && !seen.has(name) && known.has(name));
  const states = scan.partialHistory ? [...own, ...unseen] : own;

  await removePoints(tx, projectId, { gte: position, lte: position });
  await shiftUp(tx, projectId, position + 1);
  const points = [pointOf(commitOf(scan, commit), before, states), pointOf(next, states, after)];
  await writePoints(tx, projectId, previous, points);
  await tx.$executeRaw`
    UPDATE Point SET time = min(time, ${next.time}) WHERE projectId = ${projectId} AND position IN (${position}, ${position + 1})`;
}

async function positionFor(tx: Queryable, projectId: number, scan: Scan, line: string[]): Promise<number> {
  const index = line.indexOf(scan.commit!);
  const [descendant] = await pointsOfCommits(projectId, line.slice(0, Math.max(index, 0)), tx);
  if (descendant) return descendant.position;
  if (index !== -1) return Infinity;
  const clause = 'AND time <= ? ORDER BY time DESC, position DESC LIMIT 1';
  const [earlier] = await selectPoints(tx, projectId, clause, scan.head ? Date.parse(scan.head.date) : 0);
  return earlier ? earlier.position + 1 : 0;
}

async function shiftUp(tx: Queryable, projectId: number, from: number): Promise<void> {
  for (const table of ['Point', 'StatusChange', 'UseChange']) {
    // By way of negative numbers, since SQLite checks the key after each row.
    const update = `UPDATE ${table} SET position =`;
    await tx.$executeRawUnsafe(`${update} -position - 1 WHERE projectId = ? AND position >= ?`, projectId, from);
    await tx.$executeRawUnsafe(`${update} -position WHERE projectId = ? AND position < 0`, projectId);
  }
}
