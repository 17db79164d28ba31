import { InputError } from '@/lib/input/input-error';
import { NotFoundError } from '@/lib/input/refusal';
import type { Paging, Stored, Upload } from '@/lib/reports/api-schema';
import { MAX_SERIES } from '@/lib/reports/limits';
import type { Build } from '@/lib/reports/schema';
import { seriesKey, traitsOf } from '@/lib/reports/traits';
import { database, type Queryable } from '@/lib/store/database/client';
import { insertRows, selectJson, selectRows } from '@/lib/store/database/sql';
import { columnsOf, detailOf, fingerprintsOf } from './build-rows';
import { place } from './placement';
import { announceRegressions, refreshSeries } from './refresh';

/** Stores the builds that are not stored yet, all or none. */
export async function storeBuilds(
  projectId: number,
  builds: Build[],
  origin: { name?: string; madeUp?: boolean } = {},
): Promise<Stored> {
  const fingerprints = fingerprintsOf(builds);
  const { stored, flagged } = await database().$transaction(async (tx) => {
    const known = new Set(
      await selectJson<string>(
        tx,
        'SELECT json_quote(fingerprint) AS json FROM Build WHERE projectId = ? AND fingerprint IN (SELECT value FROM json_each(?))',
        projectId,
        JSON.stringify(fingerprints),
      ),
    );
    const fresh = builds
      .map((build, index) => ({ build, fingerprint: fingerprints[index]! }))
      .filter(({ fingerprint }) => !known.has(fingerprint));
    const counts = { stored: fresh.length, duplicates: builds.length - fresh.length };
    if (fresh.length === 0) return { stored: { uploadId: null, ...counts }, flagged: [] };

    const { id: uploadId } = await tx.upload.create({
      data: { projectId, count: fresh.length, ...origin },
      select: { id: true },
    });
    const seriesIds = await seriesIdsOf(
      tx,
      projectId,
      fresh.map(({ build }) => build),
    );
    const now = Date.now();
    await insertRows(
      tx,
      'Build',
      fresh.map(({ build, fingerprint }) => ({
        projectId,
        uploadId,
        seriesId: seriesIds.get(seriesKey(build)),
        fingerprint,
        ...columnsOf(build, now),
      })),
    );
    const ids = await selectJson<number>(tx, 'SELECT id AS json FROM Build WHERE uploadId = ? ORDER BY id', uploadId);
    const details = fresh.map(({ build }, index) => ({ buildId: ids[index], json: detailOf(build) }));
    await insertRows(
      tx,
      'BuildDetail',
      details.filter(({ json }) => json),
    );
    await place(tx, projectId, uploadId);
    return { stored: { uploadId, ...counts }, flagged: await refreshSeries(tx, await count(tx, uploadId, 1)) };
  });
  if (!origin.madeUp) await announceRegressions(projectId, flagged);
  return stored;
}

async function seriesIdsOf(tx: Queryable, projectId: number, builds: Build[]): Promise<Map<string, number>> {
  const read = async () => {
    const rows = await selectJson<[string, number]>(
      tx,
      'SELECT json_array(key, id) AS json FROM BuildSeries WHERE projectId = ?',
      projectId,
    );
    return new Map(rows);
  };
  const known = await read();
  const missing = [...new Map(builds.map((build) => [seriesKey(build), build]))].filter(([key]) => !known.has(key));
  if (missing.length === 0) return known;
  if (known.size + missing.length > MAX_SERIES) {
    throw new InputError(
      `A project holds at most ${MAX_SERIES} series. A runner or variant must name a kind of build, not each run`,
    );
  }
  await insertRows(
    tx,
    'BuildSeries',
    missing.map(([key, build]) => ({ projectId, key, ...traitsOf(build) })),
  );
  return read();
}

/** Adds an upload's builds to their series' totals, or takes them away. Gives those series. */
async function count(tx: Queryable, uploadId: number, sign: 1 | -1): Promise<number[]> {
  const rows = await selectRows<{ id: number }>(
    tx,
    `UPDATE BuildSeries SET total = total + ${sign} * builds, failed = failed + ${sign} * failures
     FROM (SELECT seriesId, count(*) AS builds, sum(NOT ok) AS failures FROM Build WHERE uploadId = ? GROUP BY +seriesId)
     WHERE id = seriesId RETURNING id`,
    uploadId,
  );
  return rows.map(({ id }) => id);
}

export async function deleteUpload(projectId: number, id: number): Promise<void> {
  await database().$transaction(async (tx) => {
    if ((await tx.upload.count({ where: { id, projectId } })) === 0)
      throw new NotFoundError(`There is no upload ${id}.`);
    const seriesIds = await count(tx, id, -1);
    await tx.upload.deleteMany({ where: { id } });
    await refreshSeries(tx, seriesIds);
    await tx.buildSeries.deleteMany({ where: { projectId, total: 0 } });
  });
}

/** Newest first. */
export async function listUploads(
  projectId: number,
  { page, limit }: Paging,
): Promise<{ total: number; uploads: Upload[] }> {
  const [total, rows] = await Promise.all([
    database().upload.count({ where: { projectId } }),
    database().upload.findMany({
      where: { projectId },
      omit: { projectId: true },
      orderBy: { id: 'desc' },
      skip: (page - 1) * limit,
      take: limit,
    }),
  ]);
  return { total, uploads: rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() })) };
}

export function lastUpload(projectId: number): Promise<{ createdAt: Date; madeUp: boolean } | null> {
  return database().upload.findFirst({
    where: { projectId },
    orderBy: { id: 'desc' },
    select: { createdAt: true, madeUp: true },
  });
}
