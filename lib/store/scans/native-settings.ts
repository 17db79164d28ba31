import type { NativeSetting } from '@/lib/native/settings/schema';
import { database, type Queryable } from '@/lib/store/database/client';

/** Those of the latest scan. Null when it has none to tell of, as one by release 0.1. */
export async function storedSettings(projectId: number, db: Queryable = database()): Promise<NativeSetting[] | null> {
  const row = await db.latestScan.findUnique({ where: { projectId }, select: { nativeSettings: true } });
  return row?.nativeSettings ? (JSON.parse(row.nativeSettings) as NativeSetting[]) : null;
}
