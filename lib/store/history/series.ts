import { z } from 'zod';
import { historyPointSchema } from '@/lib/scan/schema';
import { database } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';
import { CHANGE_FIELDS, type Change } from './changes';
import { lastPoint, pointAtTime, selectPoints } from './points';

const count = z.number().int();
const changeSchema = historyPointSchema.shape.changes.element.extend({ backwards: z.boolean() });

const seriesPointSchema = historyPointSchema.omit({ useChanges: true, settingChanges: true }).extend({
  position: count.describe('0 is the baseline'),
  time: z.number().describe('Epoch milliseconds that never decrease with position'),
  unreadable: z.string().nullable(),
  changes: z.array(changeSchema).describe('Steps backwards first, cut at eight. Empty at the baseline'),
  changeCount: count,
  backwards: z.boolean(),
  rulesChanged: z
    .boolean()
    .describe('Another release made this point than the one before, so the step is not progress'),
});

export const seriesSchema = z.object({
  points: z.array(seriesPointSchema).describe('Oldest first. The first is the state at `from`, so it may be older'),
  commits: count.describe('In the range'),
  totalCommits: count,
  thinned: z.boolean().describe('Some commits that changed a status were left out. A narrower range shows them'),
});

export type Series = z.infer<typeof seriesSchema>;

const CHANGES_PER_POINT = 8;

/** At most about `limit` points of a time range: the commits where statuses changed, and an even spread between. */
export async function historySeries(
  projectId: number,
  { from, to, limit = 240 }: { from?: number; to?: number; limit?: number } = {},
): Promise<Series> {
  const newest = await lastPoint(projectId);
  const totalCommits = newest ? newest.position + 1 : 0;
  const last = (to === undefined ? newest : await pointAtTime(projectId, to))?.position;
  const first = from === undefined ? 0 : ((await pointAtTime(projectId, from - 1))?.position ?? 0);
  if (last === undefined || last < first) return { points: [], commits: 0, totalCommits, thinned: false };

  const inRange = 'projectId = ? AND position > ? AND position <= ?';
  const steps = await selectJson<Step>(
    database(),
    `SELECT json_array(position, max(weight)) AS json FROM (
       SELECT position, backwards AS weight FROM StatusChange WHERE ${inRange}
       UNION ALL
       SELECT position, iif(marker = 'rules', 2, 0) FROM Point WHERE marker IN ('rules', 'settings') AND ${inRange})
     GROUP BY position ORDER BY position`,
    ...[projectId, first, last],
    ...[projectId, first, last],
  );
  const kept = thin(steps, Math.floor(limit * 0.75));
  const positions = JSON.stringify([...new Set([...kept, ...spread(first, last, limit - kept.length)])]);
  const among = 'position IN (SELECT value FROM json_each(?))';
  const points = await selectPoints(database(), projectId, `AND ${among} ORDER BY position`, positions);
  const changes = await selectJson<Change & { position: number }>(
    database(),
    `SELECT json_object('position', position, ${CHANGE_FIELDS}) AS json FROM StatusChange c
     WHERE projectId = ? AND position > 0 AND ${among} ORDER BY position, backwards DESC, name`,
    projectId,
    positions,
  );
  const byPosition = new Map<number, Change[]>(points.map(({ position }) => [position, []]));
  for (const { position, ...change } of changes) byPosition.get(position)?.push(change);
  return {
    points: points.map((point) => {
      const own = byPosition.get(point.position)!;
      const backwards = own[0]?.backwards ?? false;
      return { ...point, changes: own.slice(0, CHANGES_PER_POINT), changeCount: own.length, backwards };
    }),
    commits: last - first + 1,
    totalCommits,
    thinned: kept.length < steps.length,
  };
}

type Step = [position: number, weight: number];

/** One step from each of `limit` runs of steps: a change of rules or a step backwards if it has one, else its last. */
function thin(steps: Step[], limit: number): number[] {
  const chosen = new Map<number, Step>();
  steps.forEach((step, index) => {
    const run = Math.floor((index * limit) / steps.length);
    if (step[1] >= (chosen.get(run)?.[1] ?? 0)) chosen.set(run, step);
  });
  return [...chosen.values()].map(([position]) => position);
}

function spread(first: number, last: number, count: number): number[] {
  const gaps = Math.max(1, Math.min(count - 1, last - first));
  return Array.from({ length: gaps + 1 }, (_, index) => first + Math.round((index * (last - first)) / gaps));
}
