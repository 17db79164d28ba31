import type { Scan } from '@/lib/scan/schema';
import type { StatusCounts } from '@/lib/status/status';
import { database } from '@/lib/store/database/client';

export type StoredSummary = Omit<Scan, 'packages' | 'ancestors' | 'nativeSettings'>;

export interface ScanSummary extends StoredSummary {
  scannedAt: Date;
  origin: 'worker' | 'upload';
  /** Before decisions. */
  counts: StatusCounts;
}

/** The latest good scan, less its packages. Null before the first. */
export async function latestScan(projectId: number): Promise<ScanSummary | null> {
  const row = await database().latestScan.findUnique({
    where: { projectId },
    omit: { ancestors: true, nativeSettings: true },
  });
  if (!row) return null;
  return {
    ...(JSON.parse(row.summary) as StoredSummary),
    scannedAt: row.scannedAt,
    origin: row.origin as ScanSummary['origin'],
    counts: JSON.parse(row.counts) as StatusCounts,
  };
}
