import type { Decision } from '@/lib/status/status';
import { database, type Queryable } from '@/lib/store/database/client';
import type { Engineer, Plan as PlanRow } from '@/lib/store/generated/client';
import { NO_PLAN, type Plan } from '@/lib/team/plan';

function planOf(row: PlanRow, assignee: Engineer | null | undefined): Plan {
  return {
    assignee: assignee ? { id: assignee.id, name: assignee.name, email: assignee.email } : null,
    dueDate: row.dueDate,
    trackerUrl: row.trackerUrl,
    decision: row.decision
      ? {
          status: row.decision as Decision,
          reason: row.reason ?? '',
          waitsFor: row.waitsFor,
          by: row.decidedBy!,
          at: row.decidedAt!.toISOString(),
        }
      : null,
    version: row.version,
  };
}

/** By package name, including packages that are not tracked now. */
export async function listPlans(projectId: number, db: Queryable = database()): Promise<Map<string, Plan>> {
  const rows = await db.plan.findMany({ where: { projectId } });
  const engineers = new Map((await db.engineer.findMany({ where: { projectId } })).map((row) => [row.id, row]));
  return new Map(rows.map((row) => [row.packageName, planOf(row, engineers.get(row.assigneeId ?? 0))]));
}

export async function getPlan(projectId: number, packageName: string): Promise<Plan> {
  const row = await database().plan.findUnique({
    where: { projectId_packageName: { projectId, packageName } },
    include: { assignee: true },
  });
  return row ? planOf(row, row.assignee) : NO_PLAN;
}
