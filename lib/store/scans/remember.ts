import type { Scan, TrackedPackage } from '@/lib/scan/schema';
import type { Queryable } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';

/**
 * A shallow clone cannot see the packages that left before its first commit, but the stored scan can. Those that were
 * migrated stay so, and those that have left since are migrated now, unless they needed no work.
 */
export async function withRememberedPackages(tx: Queryable, projectId: number, scan: Scan): Promise<Scan> {
  if (!scan.partialHistory) return scan;
  const unseen = await selectJson<TrackedPackage>(
    tx,
    'SELECT detail AS json FROM Package WHERE projectId = ? AND name NOT IN (SELECT value FROM json_each(?))',
    projectId,
    JSON.stringify(scan.packages.map(({ name }) => name)),
  );
  const remembered = unseen.flatMap((tracked): TrackedPackage[] => {
    if (tracked.status === 'migrated') return [tracked];
    if (tracked.status === 'compatible' || tracked.catalog?.verdict === 'keep') return [];
    const gone = { uses: [], findings: [], redirects: [], members: [], explanations: [] };
    const reason = 'An earlier scan tracked it. No use is left and no app depends on it.';
    const versions = { legacy: null, expo: null };
    return [{ ...tracked, ...gone, status: 'migrated', reason, versions, migratedIn: scan.head }];
  });
  return { ...scan, packages: [...scan.packages, ...remembered] };
}
