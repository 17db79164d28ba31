import type { Scan, TrackedPackage } from '@/lib/scan/schema';
import type { Queryable } from '@/lib/store/database/client';
import { listPackages } from './packages';

/**
 * A shallow clone cannot see the packages that left before its first commit, but the stored scan can. Those that were
 * migrated stay so, and those that have left since are migrated now, unless they needed no work.
 */
export async function withRememberedPackages(
  tx: Queryable,
  projectId: number,
  scan: Scan,
  which: 'all' | 'migrated' = 'all',
): Promise<Scan> {
  if (!scan.partialHistory) return scan;
  const stored = await listPackages(projectId, tx);
  return rememberFrom(
    stored.filter(({ status }) => which === 'all' || status === 'migrated'),
    scan,
  );
}

/** The same, from the packages of any earlier scan. */
export function rememberFrom(earlier: TrackedPackage[], scan: Scan): Scan {
  const seen = new Set(scan.packages.map(({ name }) => name));
  const remembered = earlier.flatMap((tracked): TrackedPackage[] => {
    if (seen.has(tracked.name)) return [];
    if (tracked.status === 'migrated') return [tracked];
    if (tracked.status === 'compatible' || (tracked.canStay ?? tracked.catalog?.verdict === 'keep')) return [];
    const gone = { uses: [], findings: [], redirects: [], members: [], explanations: [] };
    const reason = 'An earlier scan tracked it. No use is left and no app depends on it.';
    const versions = { legacy: null, expo: null };
    return [{ ...tracked, ...gone, status: 'migrated', reason, versions, migratedIn: scan.head }];
  });
  return { ...scan, packages: [...scan.packages, ...remembered] };
}
