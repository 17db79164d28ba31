import { effectiveStatus, type Decision, type Status, type StatusCounts } from '@/lib/status/status';
import { database } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';
import { listPackageRows, type PackageRow } from '@/lib/store/scans/packages';
import { listPlans } from '@/lib/store/team/plans';
import { NO_PLAN, type Plan } from '@/lib/team/plan';

/** A package of the latest scan, with the team's decision applied to its status. */
export interface CurrentPackage extends Omit<PackageRow, 'status'> {
  status: Status | 'ignored';
  scanned: Status;
  plan: Plan;
}

export async function currentPackages(projectId: number): Promise<CurrentPackage[]> {
  const [rows, plans] = await Promise.all([listPackageRows(projectId), listPlans(projectId)]);
  return rows.map((row) => {
    const plan = plans.get(row.name) ?? NO_PLAN;
    return { ...row, plan, scanned: row.status, status: effectiveStatus(row.status, plan.decision?.status) };
  });
}

/** A scan's counts, moved by the packages that have a decision. */
export async function decidedCounts(projectId: number, scanned: StatusCounts): Promise<StatusCounts> {
  const decided = await selectJson<[Status, Decision]>(
    database(),
    `SELECT json_array(Package.status, Plan.decision) AS json
     FROM Plan JOIN Package ON Package.projectId = Plan.projectId AND Package.name = Plan.packageName
     WHERE Plan.projectId = ? AND Plan.decision IS NOT NULL`,
    projectId,
  );
  const counts = { ...scanned };
  for (const [before, decision] of decided) {
    const status = effectiveStatus(before, decision);
    counts[before] -= 1;
    if (status !== 'ignored') counts[status] += 1;
  }
  return counts;
}
