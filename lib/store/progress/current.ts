import { effectiveStatus, type Decision, type Status, type StatusCounts } from '@/lib/status/status';
import { database } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';
import type { Project } from '@/lib/store/projects';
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

/** The scan's counts, moved by the packages that have a decision. Null before the first scan. */
export async function currentCounts(project: Project): Promise<StatusCounts | null> {
  if (!project.counts) return null;
  const decided = await selectJson<[Status, Decision]>(
    database(),
    `SELECT json_array(Package.status, Plan.decision) AS json
     FROM Plan JOIN Package ON Package.projectId = Plan.projectId AND Package.name = Plan.packageName
     WHERE Plan.projectId = ? AND Plan.decision IS NOT NULL`,
    project.id,
  );
  const counts = { ...project.counts };
  for (const [scanned, decision] of decided) {
    const status = effectiveStatus(scanned, decision);
    counts[scanned] -= 1;
    if (status !== 'ignored') counts[status] += 1;
  }
  return counts;
}
