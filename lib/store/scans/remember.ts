import type { Scan, TrackedPackage } from '@/lib/scan/schema';
import type { Queryable } from '@/lib/store/database/client';
import { storedSettings } from './native-settings';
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
    { ...scan, nativeSettings: await withRememberedSettings(tx, projectId, scan) },
  );
}

/** Nor can it see a native project that has left git. Its settings stay listed, though nothing checks them now. */
async function withRememberedSettings(
  tx: Queryable,
  projectId: number,
  { nativeSettings }: Scan,
): Promise<Scan['nativeSettings']> {
  if (!nativeSettings) return undefined;
  const row = await tx.latestScan.findUnique({ where: { projectId }, select: { commit: true } });
  const unseen = ((await storedSettings(projectId, tx)) ?? []).filter(
    ({ platform }) => !nativeSettings.some((each) => each.platform === platform),
  );
  const reason =
    'Unknown, because this clone lacks the last commit that had the native project. Fetch the full history.';
  const remembered = unseen.map((setting) => ({
    ...setting,
    status: 'unknown' as const,
    reason,
    writable: false,
    commit: setting.commit ?? row?.commit ?? undefined,
  }));
  return [...nativeSettings, ...remembered];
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
