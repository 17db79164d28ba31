import { database } from '@/lib/store/database/client';
import { selectRows } from '@/lib/store/database/sql';
import type { ActivityEntry, ActivityKind } from '@/lib/team/activity';

const PACKAGES_NAMED = 20;

export interface ActivityQuery {
  packageName?: string;
  before?: Date;
  /** Only entries older than this one. Unlike `before`, it skips none that share a moment. */
  beforeId?: number;
  limit?: number;
}

/** Newest first. In the project's feed, a change to many packages is one entry. */
export async function listActivity(projectId: number, query: ActivityQuery = {}): Promise<ActivityEntry[]> {
  const { packageName, before, beforeId, limit = 50 } = query;
  const rows = await database().activity.findMany({
    where: {
      projectId,
      at: { lt: before },
      id: { lt: beforeId },
      ...(packageName ? { packageName } : { detail: false }),
    },
    orderBy: [{ at: 'desc' }, { id: 'desc' }],
    take: limit,
  });
  const touched = await packagesOf(rows.filter((row) => row.packageName === null).map((row) => row.batch));
  return rows.map(({ id, at, actor, kind, summary, batch, packageName }) => {
    const packages = packageName === null ? (touched.get(batch) ?? []) : [packageName];
    return {
      id,
      at: at.toISOString(),
      actor,
      kind: kind as ActivityKind,
      summary,
      packages: packages.slice(0, PACKAGES_NAMED),
      packageCount: packages.length,
    };
  });
}

async function packagesOf(batches: string[]): Promise<Map<string, string[]>> {
  const rows = await selectRows<{ batch: string; names: string }>(
    database(),
    `SELECT batch, json_group_array(DISTINCT packageName) || '' AS names FROM Activity
     WHERE batch IN (SELECT value FROM json_each(?)) AND packageName IS NOT NULL GROUP BY batch`,
    JSON.stringify(batches),
  );
  return new Map(rows.map(({ batch, names }) => [batch, JSON.parse(names) as string[]]));
}
