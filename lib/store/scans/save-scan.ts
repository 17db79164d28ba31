import type { Scan } from '@/lib/scan/schema';
import { database } from '@/lib/store/database/client';
import { withRememberedPackages } from './remember';
import { writeScan } from './write-scan';

/** Stores the worker's scan of the tracked branch as the latest, all or nothing. */
export function saveScan(projectId: number, scan: Scan): Promise<void> {
  return database().$transaction(async (tx) =>
    writeScan(tx, projectId, await withRememberedPackages(tx, projectId, scan), 'worker'),
  );
}
