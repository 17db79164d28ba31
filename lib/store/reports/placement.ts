import { database, type Queryable } from '@/lib/store/database/client';
import { selectRows } from '@/lib/store/database/sql';
import { announceRegressions, refreshSeries } from './refresh';

/** Shorter abbreviations match several commits of a long history. */
const MIN_ABBREVIATION = 6;

/** Dates builds by their commit and sorts them by branch: one upload's, or all that wait. Gives the series that changed. */
export async function place(tx: Queryable, projectId: number, uploadId?: number): Promise<number[]> {
  const [scope, id] = uploadId
    ? ['Build.uploadId = ?', uploadId]
    : ['Build.projectId = ? AND Build.placed = 0', projectId];
  const point = `FROM Point p WHERE p.projectId = Build.projectId AND p."commit" >= Build."commit" AND p."commit" < Build."commit" || '~'`;
  const dated = await selectRows<{ seriesId: number }>(
    tx,
    `UPDATE Build SET placed = 1, mainline = 1, (at, "commit") = (SELECT p.time, p."commit" ${point})
     WHERE ${scope} AND length(Build."commit") >= ${MIN_ABBREVIATION} AND (SELECT count(*) ${point}) = 1 RETURNING seriesId`,
    id,
  );
  const tracked = `(SELECT coalesce(j.branch, s.branch) FROM Project j LEFT JOIN LatestScan s ON s.projectId = j.id WHERE j.id = ?)`;
  const sorted = await selectRows<{ seriesId: number }>(
    tx,
    `UPDATE Build SET mainline = NOT mainline
     WHERE ${scope} AND NOT placed AND mainline != coalesce(branch = ${tracked}, 1) RETURNING seriesId`,
    id,
    projectId,
  );
  return [...new Set([...dated, ...sorted].map(({ seriesId }) => seriesId))];
}

/** Call it when the history or the tracked branch has changed: a report may come before its commit is scanned. */
export async function placeBuilds(projectId: number): Promise<void> {
  if (!(await database().build.findFirst({ where: { projectId, placed: false }, select: { id: true } }))) return;
  const flagged = await database().$transaction(async (tx) => refreshSeries(tx, await place(tx, projectId)));
  await announceRegressions(projectId, flagged);
}
