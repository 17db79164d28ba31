import { HARM_LABELS } from '@/lib/status/settings';
import { effectiveStatus } from '@/lib/status/status';
import { database, type Queryable } from '@/lib/store/database/client';
import { storedSettings } from '@/lib/store/scans/native-settings';
import { listPackageRows } from '@/lib/store/scans/packages';
import { scannedStatusOf, type NativeJob } from '@/lib/team/native-work';
import { NO_PLAN } from '@/lib/team/plan';
import type { WorkItem } from '@/lib/team/work';
import { jobName } from '@/lib/team/work-names';
import { listNativeJobs } from './native-jobs';
import { listPlans } from './plans';

/** The latest scan's packages by name, then the native jobs that are open or have a plan. */
export async function listWork(projectId: number): Promise<WorkItem[]> {
  const [packages, jobs] = await Promise.all([listPackageWork(projectId), listNativeJobs(projectId)]);
  const planned = (jobs ?? []).filter(({ open, plan }) => open > 0 || plan.version > 0);
  return [...packages, ...planned.map(workOf)];
}

function workOf(job: NativeJob): WorkItem {
  const { name, open, harm, plan } = job;
  const scanned = scannedStatusOf(job);
  const reason = harm ? HARM_LABELS[harm] : '';
  return {
    name,
    scanned,
    status: effectiveStatus(scanned, plan.decision?.status),
    reason,
    uses: open,
    members: 0,
    replacement: null,
    harm,
    ...plan,
  };
}

export async function listPackageWork(projectId: number): Promise<WorkItem[]> {
  const [rows, plans] = await Promise.all([listPackageRows(projectId), listPlans(projectId)]);
  return rows.map(({ name, status: scanned, reason, uses, members, replacement, dataLoss }) => {
    const plan = plans.get(name) ?? NO_PLAN;
    return {
      name,
      scanned,
      status: effectiveStatus(scanned, plan.decision?.status),
      reason,
      uses,
      members,
      replacement,
      dataLoss,
      ...plan,
    };
  });
}

/** All that can have a plan or a comment: packages, native jobs and native settings. */
export async function trackedNames(projectId: number, db: Queryable = database()): Promise<string[]> {
  const rows = await db.package.findMany({ where: { projectId }, select: { name: true }, orderBy: { name: 'asc' } });
  const settings = (await storedSettings(projectId, db)) ?? [];
  return [
    ...rows.map((row) => row.name),
    ...new Set(settings.map(({ job }) => jobName(job))),
    ...settings.map(({ id }) => id),
  ];
}
