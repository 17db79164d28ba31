import type { FullBuild, Paging, StoredBuild } from '@/lib/reports/api-schema';
import type { BuildDetail } from '@/lib/reports/schema';
import { database } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';
import { fields, flag, isoDate, TRAIT_FIELDS } from './fields';

const NO_DETAIL: BuildDetail = { cacheStores: [], groups: [], packages: [], imports: [] };

/** Newest first. `where` is over Build; it is paged before the joins, so that a deep page only walks an index. */
export function selectBuilds(where: string, args: unknown[], { page, limit }: Paging): Promise<StoredBuild[]> {
  return selectJson(
    database(),
    `SELECT json_object(${fields('b', 'id', 'uploadId', 'seriesId', 'source', 'commit', 'branch', 'run')}, ${TRAIT_FIELDS},
       ${fields('b', 'durationMs', 'graphMs', 'fileMapMs', 'modules', 'bytes', 'hitRate')}, 'date', ${isoDate('b.at')},
       'ok', ${flag('b.ok')}, 'mainline', ${flag('b.mainline')}, 'detailed', ${flag('b.detailed')}, 'madeUp', ${flag('u.madeUp')},
       'unresolved', json(iif(b.unresolved IS NULL, NULL, json_object('specifier', b.unresolved, 'importer', b.importer)))) AS json
     FROM (SELECT id FROM Build WHERE ${where} ORDER BY at DESC, id DESC LIMIT ? OFFSET ?) page
     CROSS JOIN Build b ON b.id = page.id CROSS JOIN BuildSeries s ON s.id = b.seriesId CROSS JOIN Upload u ON u.id = b.uploadId
     ORDER BY b.at DESC, b.id DESC`,
    ...args,
    limit,
    (page - 1) * limit,
  );
}

export async function listBuilds(
  projectId: number,
  { ok, ...paging }: Paging & { ok?: boolean },
): Promise<{ total: number; builds: StoredBuild[] }> {
  const counted = ok === undefined ? 'total' : ok ? 'total - failed' : 'failed';
  const [[total], builds] = await Promise.all([
    selectJson<number>(
      database(),
      `SELECT coalesce(sum(${counted}), 0) AS json FROM BuildSeries WHERE projectId = ?`,
      projectId,
    ),
    selectBuilds(`projectId = ?${ok === undefined ? '' : ` AND ok = ${Number(ok)}`}`, [projectId], paging),
  ]);
  return { total: total!, builds };
}

/** The newest builds that failed because they could not resolve a package. */
export function buildsMissing(projectId: number, name: string, limit: number): Promise<StoredBuild[]> {
  return selectBuilds('projectId = ? AND missing = ?', [projectId, name], { page: 1, limit });
}

/** The newest good builds of a series on the tracked branch, or else on any. */
export async function recentBuilds(projectId: number, seriesId: number, limit: number): Promise<StoredBuild[]> {
  const on = (mainline: number) =>
    selectBuilds('+projectId = ? AND seriesId = ? AND mainline = ? AND ok = 1', [projectId, seriesId, mainline], {
      page: 1,
      limit,
    });
  const builds = await on(1);
  return builds.length > 0 ? builds : on(0);
}

export async function withDetail(build: StoredBuild): Promise<FullBuild> {
  const [detail] = await selectJson<BuildDetail>(
    database(),
    'SELECT json FROM BuildDetail WHERE buildId = ?',
    build.id,
  );
  return { ...build, ...(detail ?? NO_DETAIL) };
}

export async function findBuild(projectId: number, id: number): Promise<FullBuild | null> {
  const [build] = await selectBuilds('id = ? AND +projectId = ?', [id, projectId], { page: 1, limit: 1 });
  return build ? withDetail(build) : null;
}

/** The good build of the same series on the tracked branch that came before. */
export async function buildBefore({ id, seriesId, date }: StoredBuild): Promise<StoredBuild | null> {
  const where = 'seriesId = ? AND mainline = 1 AND ok = 1 AND (at, id) < (?, ?)';
  return (await selectBuilds(where, [seriesId, Date.parse(date), id], { page: 1, limit: 1 }))[0] ?? null;
}
