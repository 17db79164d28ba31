import type { Series } from '@/lib/reports/headline';
import { METRICS, typicalFigures, type ChartedBuild, type Figures } from '@/lib/reports/series-points';
import { database } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';
import { fields, TRAIT_FIELDS } from './fields';

/** A chart takes every one of the newest builds, and a few from each of some periods before, so its cost is bounded. */
const NEWEST = 180;
const PERIODS = 60;
const PER_PERIOD = 3;
/** A series' current figures are the medians of this many builds. */
export const TYPICAL_OF = 5;

const CHARTED = 'FROM Build WHERE seriesId = ? AND mainline = 1 AND ok = 1';

/** The most recently built first. */
export function listSeries(projectId: number): Promise<Series[]> {
  return selectJson(
    database(),
    `SELECT json_object(${fields('s', 'id', 'total', 'failed', 'lastAt')}, ${TRAIT_FIELDS}) AS json
     FROM BuildSeries s WHERE projectId = ? ORDER BY lastAt DESC, id`,
    projectId,
  );
}

export async function currentFigures(seriesIds: number[]): Promise<Map<number, Figures>> {
  const rows = await selectJson<Figures & { seriesId: number }>(
    database(),
    `SELECT json_object(${fields('b', 'seriesId', ...METRICS)}) AS json FROM json_each(?) series CROSS JOIN Build b
     ON b.id IN (SELECT id ${CHARTED.replace('?', 'series.value')} ORDER BY at DESC, id DESC LIMIT ${TYPICAL_OF})`,
    JSON.stringify(seriesIds),
  );
  return new Map(
    seriesIds.map((id) => [
      id,
      typicalFigures(
        rows.filter((row) => row.seriesId === id),
        METRICS,
      ),
    ]),
  );
}

/** Oldest first. */
export async function chartedBuilds(seriesId: number): Promise<ChartedBuild[]> {
  const build = (group: string) =>
    `json_object(${fields('Build', 'id', 'at', 'commit', ...METRICS)}, 'group', ${group}) AS json`;
  const newest = await selectJson<ChartedBuild>(
    database(),
    `SELECT ${build('coalesce("commit", CAST(at AS TEXT))')} ${CHARTED} ORDER BY at DESC, id DESC LIMIT ${NEWEST}`,
    seriesId,
  );
  if (newest.length < NEWEST) return newest.reverse();

  const [first] = await selectJson<number>(database(), `SELECT min(at) AS json ${CHARTED}`, seriesId);
  const edge = (index: number) => first! + ((newest.at(-1)!.at - first!) * index) / PERIODS;
  const periods = Array.from({ length: PERIODS }, (_, index) => [edge(index), edge(index + 1)]);
  const older = await selectJson<ChartedBuild>(
    database(),
    `SELECT ${build("'period ' || period.key")} FROM json_each(?) period CROSS JOIN Build ON Build.id IN (
       SELECT id ${CHARTED} AND at >= period.value ->> 0 AND at < period.value ->> 1 ORDER BY at LIMIT ${PER_PERIOD}
     ) ORDER BY at, Build.id`,
    JSON.stringify(periods),
    seriesId,
  );
  return [...older, ...newest.reverse()];
}
