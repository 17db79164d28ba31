import type { TrackedPackage } from '@/lib/scan/schema';
import type { Finding } from '@/lib/status/finding';
import type { Status } from '@/lib/status/status';
import { database, type Queryable } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';

/** What lists show of a package. The status is the scan's, before any decision. */
export interface PackageRow {
  name: string;
  kind: TrackedPackage['kind'];
  status: Status;
  reason: string;
  uses: number;
  /** Members that its callers use. */
  members: number;
  findings: Record<Finding['severity'], number>;
  /** The codes of its errors and warnings, each once. */
  codes: string[];
  verdict: NonNullable<TrackedPackage['catalog']>['verdict'];
  /** What the app took in its place. While it has to go, else the catalogue's best. */
  replacement: string | null;
  /** What users lose if it is simply swapped. */
  dataLoss?: string;
}

export function rowOf(tracked: TrackedPackage): PackageRow {
  const { name, kind, status, reason, uses, members, findings, catalog } = tracked;
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity } of findings) counts[severity] += 1;
  return {
    name,
    kind,
    status,
    reason,
    uses: uses.length,
    members: members.length,
    findings: counts,
    codes: [...new Set(findings.filter(({ severity }) => severity !== 'info').map(({ code }) => code))],
    verdict: catalog?.verdict ?? 'unknown',
    replacement: replacementOf(tracked),
    dataLoss: catalog?.userData?.loses,
  };
}

function replacementOf({ status, canStay, replacement, catalog }: TrackedPackage): string | null {
  if (status === 'migrated' || status === 'shimmed') return replacement;
  return canStay && status !== 'blocked' ? null : (replacement ?? catalog?.replacements[0] ?? null);
}

/** By name. */
export function listPackageRows(projectId: number): Promise<PackageRow[]> {
  return selectJson(database(), 'SELECT "row" AS json FROM Package WHERE projectId = ? ORDER BY name', projectId);
}

/** Every package with all its uses, by name. Pages should prefer `listPackageRows`. */
export function listPackages(projectId: number, db: Queryable = database()): Promise<TrackedPackage[]> {
  return selectJson(db, 'SELECT detail AS json FROM Package WHERE projectId = ? ORDER BY name', projectId);
}

/** Packages by name, with their uses and findings but without the members and explanations. */
export function listContractPackages(
  projectId: number,
  { limit = -1, offset = 0 }: { limit?: number; offset?: number },
): Promise<Pick<TrackedPackage, 'name' | 'status' | 'uses' | 'findings'>[]> {
  return selectJson(
    database(),
    `SELECT json_object('name', name, 'status', status, 'uses', detail -> 'uses', 'findings', detail -> 'findings') AS json
     FROM Package WHERE projectId = ? ORDER BY name LIMIT ? OFFSET ?`,
    projectId,
    limit,
    offset,
  );
}

export async function findPackage(projectId: number, name: string): Promise<TrackedPackage | null> {
  const sql = 'SELECT detail AS json FROM Package WHERE projectId = ? AND name = ?';
  return (await selectJson<TrackedPackage>(database(), sql, projectId, name))[0] ?? null;
}
