import type { Regression } from '@/lib/reports/api-schema';
import { database } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';
import { flag, isoDate, TRAIT_FIELDS } from './fields';

interface RegressionQuery {
  limit: number;
  /** Only those that these builds raised. */
  buildIds?: number[];
  /** Only those that still hold, and were raised at or after this time. */
  openSince?: number;
}

/** Commits can share a time, so the range is taken by commit where both ends are in the history. */
const positionOf = (end: 'from' | 'to') => `coalesce(
  (SELECT position FROM Point WHERE projectId = s.projectId AND "commit" = r.${end}Commit),
  (SELECT position FROM Point WHERE projectId = s.projectId AND time <= r.${end}At ORDER BY time DESC, position DESC LIMIT 1), 0)`;

/** Newest first, each with the status changes in its range of commits. */
export function listRegressions(
  projectId: number,
  { limit, buildIds, openSince }: RegressionQuery,
): Promise<Regression[]> {
  return selectJson(
    database(),
    `SELECT json_object('buildId', r.buildId, 'seriesId', s.id, 'series', json_object(${TRAIT_FIELDS}),
       'fromCommit', r.fromCommit, 'toCommit', r.toCommit, 'date', ${isoDate('r.toAt')},
       'beforeMs', r.beforeMs, 'afterMs', r.afterMs, 'recovered', ${flag('r.recovered')},
       'madeUp', ${flag('(SELECT madeUp FROM Build b JOIN Upload u ON u.id = b.uploadId WHERE b.id = r.buildId)')},
       'changes', json((SELECT json_group_array(json_object('name', name, 'from', "from", 'to', "to")) FROM (
         SELECT * FROM StatusChange WHERE projectId = s.projectId AND position > r.fromPosition AND position <= r.toPosition
         ORDER BY position, name LIMIT 20)))) AS json
     FROM (
       SELECT r.*, ${positionOf('from')} AS fromPosition, ${positionOf('to')} AS toPosition
       FROM (
         SELECT r.* FROM BuildSeries s CROSS JOIN Regression r ON r.seriesId = s.id
         WHERE s.projectId = ?1 AND r.at >= coalesce(?2, -1) AND (?2 IS NULL OR NOT r.recovered)
           AND (?3 IS NULL OR r.buildId IN (SELECT value FROM json_each(?3)))
         ORDER BY r.at DESC LIMIT ?4
       ) r JOIN BuildSeries s ON s.id = r.seriesId
     ) r JOIN BuildSeries s ON s.id = r.seriesId ORDER BY r.at DESC`,
    projectId,
    openSince ?? null,
    buildIds ? JSON.stringify(buildIds) : null,
    limit,
  );
}

/** A slowdown that the team has lived with for a month of commits is no longer news. */
const OPEN_FOR_MS = 30 * 86_400_000;

export async function openRegressions(projectId: number, limit: number): Promise<Regression[]> {
  const [newest] = await selectJson<number>(
    database(),
    'SELECT max(lastAt) AS json FROM BuildSeries WHERE projectId = ?',
    projectId,
  );
  return newest === undefined ? [] : listRegressions(projectId, { limit, openSince: newest - OPEN_FOR_MS });
}
