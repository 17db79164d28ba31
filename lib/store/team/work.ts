import { effectiveStatus } from '@/lib/status/status';
import { database, type Queryable } from '@/lib/store/database/client';
import { listPackageRows } from '@/lib/store/scans/packages';
import { NO_PLAN } from '@/lib/team/plan';
import type { WorkItem } from '@/lib/team/work';
import { listPlans } from './plans';

/** The latest scan's packages with their plans, by name. */
export async function listWork(projectId: number): Promise<WorkItem[]> {
  const [rows, plans] = await Promise.all([listPackageRows(projectId), listPlans(projectId)]);
  return rows.map(({ name, status: scanned, reason, uses, members, replacement }) => {
    const plan = plans.get(name) ?? NO_PLAN;
    return {
      name,
      scanned,
      status: effectiveStatus(scanned, plan.decision?.status),
      reason,
      uses,
      members,
      replacement,
      ...plan,
    };
  });
}

export async function trackedNames(projectId: number, db: Queryable = database()): Promise<string[]> {
  const rows = await db.package.findMany({ where: { projectId }, select: { name: true }, orderBy: { name: 'asc' } });
  return rows.map((row) => row.name);
}
