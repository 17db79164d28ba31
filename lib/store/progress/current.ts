import { countStatuses, effectiveStatus, type Status, type StatusCounts } from '@/lib/status/status';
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

/** Null before the first scan. */
export async function currentCounts(project: Project): Promise<StatusCounts | null> {
  return project.scannedAt && countStatuses((await currentPackages(project.id)).map(({ status }) => status));
}
