import { database, type Queryable } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';
import { NO_PLAN, type Plan } from '@/lib/team/plan';

/** Nearly every page reads all plans, and SQLite builds their JSON far quicker than Prisma builds rows. */
const NAMED_PLANS = `
  SELECT json_array(packageName, json_object(
    'assignee', json(iif(Engineer.id IS NULL, NULL, json_object('id', Engineer.id, 'name', name, 'email', email))),
    'dueDate', dueDate,
    'trackerUrl', trackerUrl,
    'decision', json(iif(decision IS NULL, NULL, json_object(
      'status', decision, 'reason', reason, 'waitsFor', waitsFor,
      'by', decidedBy, 'at', strftime('%Y-%m-%dT%H:%M:%fZ', decidedAt)))),
    'version', Plan.version)) AS json
  FROM Plan LEFT JOIN Engineer ON Engineer.id = assigneeId
  WHERE Plan.projectId = ?`;

/** By package name, including packages that are not tracked now. */
export async function listPlans(projectId: number, db: Queryable = database()): Promise<Map<string, Plan>> {
  return new Map(await selectJson<[string, Plan]>(db, NAMED_PLANS, projectId));
}

export async function getPlan(projectId: number, name: string): Promise<Plan> {
  const [found] = await selectJson<[string, Plan]>(database(), `${NAMED_PLANS} AND packageName = ?`, projectId, name);
  return found?.[1] ?? NO_PLAN;
}
