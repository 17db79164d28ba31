import type { Scan } from '@/lib/scan/schema';
import { countStatuses } from '@/lib/status/status';
import type { Queryable } from '@/lib/store/database/client';
import { insertRows } from '@/lib/store/database/sql';
import type { ScanSummary } from './latest-scan';
import { rowOf } from './packages';

/** Makes a scan the latest. Call it in a transaction, so that readers see one whole scan or the other. */
export async function writeScan(
  tx: Queryable,
  projectId: number,
  scan: Scan,
  origin: ScanSummary['origin'],
): Promise<void> {
  const { packages, ancestors, nativeSettings, ...summary } = scan;
  const columns = {
    commit: scan.commit,
    branch: scan.branch,
    webUrl: scan.webUrl,
    scannedAt: new Date(),
    origin,
    counts: JSON.stringify(countStatuses(packages.map(({ status }) => status))),
    summary: JSON.stringify(summary),
    nativeSettings: nativeSettings ? JSON.stringify(nativeSettings) : null,
    ancestors: JSON.stringify(ancestors),
  };
  await tx.latestScan.upsert({
    where: { projectId },
    create: { projectId, ...columns },
    update: columns,
    select: { projectId: true },
  });
  await tx.package.deleteMany({ where: { projectId } });
  await insertRows(
    tx,
    'Package',
    packages.map((tracked) => ({
      projectId,
      name: tracked.name,
      status: tracked.status,
      row: JSON.stringify(rowOf(tracked)),
      detail: JSON.stringify(tracked),
    })),
  );
}
