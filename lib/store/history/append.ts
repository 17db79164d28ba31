import type { HistoryPoint } from '@/lib/scan/schema';
import { database, type Queryable } from '@/lib/store/database/client';
import { insertRows } from '@/lib/store/database/sql';
import { isBackwards } from './changes';
import { lastPoint, packCounts, packSettings, type Point } from './points';

const DAY = 86_400_000;
const LONGEST_TEXT = 200;

type Marked = Pick<Point, 'stage' | 'settings' | 'openJobs'>;

function markerOf(before: Marked | null, point: Marked): 'rules' | 'settings' | null {
  if (!before) return null;
  if ((before.stage === undefined) !== (point.stage === undefined)) return 'rules';
  return before.stage !== point.stage || packSettings(before) !== packSettings(point) ? 'settings' : null;
}

/** Writes points at the positions that follow `previous`, which must be free. */
export async function writePoints(
  tx: Queryable,
  projectId: number,
  previous: Point | null,
  points: HistoryPoint[],
): Promise<void> {
  const start = previous ? previous.position + 1 : 0;
  const placed = points.map((point, index) => ({
    point,
    key: { projectId, position: start + index },
    marker: markerOf(points[index - 1] ?? previous, point),
  }));
  let time = previous?.time ?? 0;
  const rows = placed.map(({ point, key, marker }) => {
    const dated = Date.parse(point.date);
    // A commit dated in the future would drag every later point there with it.
    time = dated < Date.now() + DAY ? Math.max(time, dated) : time || Date.now();
    return {
      ...key,
      commit: point.commit,
      date: point.date,
      time,
      author: point.author.slice(0, LONGEST_TEXT),
      subject: point.subject.slice(0, LONGEST_TEXT),
      counts: packCounts(point.counts),
      uses: packCounts(point.uses),
      unreadable: point.unreadable ?? null,
      stage: point.stage ?? null,
      settings: packSettings(point),
      marker,
    };
  });
  const statusChanges = placed.flatMap(({ point, key, marker }) =>
    point.changes.map(({ name, from, to }) => ({
      ...key,
      name,
      from,
      to,
      backwards: marker !== 'rules' && isBackwards(from, to),
    })),
  );
  const useChanges = placed.flatMap(({ point, key }) =>
    point.useChanges.map(({ name, uses }) => ({ ...key, name, uses })),
  );
  await insertRows(tx, 'Point', rows);
  await insertRows(tx, 'StatusChange', statusChanges);
  await insertRows(tx, 'UseChange', useChanges);
}

/** Adds points to the end of a history, all or none. */
export function appendPoints(projectId: number, points: HistoryPoint[]): Promise<void> {
  return database().$transaction(async (tx) => writePoints(tx, projectId, await lastPoint(projectId, tx), points));
}

/** Removes the points at some positions, with their changes. */
export async function removePoints(
  tx: Queryable,
  projectId: number,
  position: { gte: number; lte?: number },
): Promise<void> {
  const where = { projectId, position };
  await tx.statusChange.deleteMany({ where });
  await tx.useChange.deleteMany({ where });
  await tx.point.deleteMany({ where });
}
