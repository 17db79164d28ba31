import { database } from '@/lib/store/database/client';
import type { ExportedPackage, TeamExport } from '@/lib/team/export/schema';
import { NO_PLAN } from '@/lib/team/plan';
import { listEngineers } from './engineers';
import { listPlans } from './plans';
import { listWork } from './work';

/** Every tracked package, and every other that people have said something about. */
export async function exportTeam(project: { id: number; name: string }): Promise<TeamExport> {
  const work = new Map((await listWork(project.id)).map((item) => [item.name, item]));
  const plans = await listPlans(project.id);
  const comments = new Map<string, ExportedPackage['comments']>();
  for (const row of await database().comment.findMany({ where: { projectId: project.id }, orderBy: { id: 'asc' } })) {
    if (!comments.has(row.packageName)) comments.set(row.packageName, []);
    comments.get(row.packageName)!.push({ author: row.author, at: row.createdAt.toISOString(), body: row.body });
  }
  const planned = [...plans].filter(([, plan]) => plan.assignee || plan.dueDate || plan.trackerUrl || plan.decision);
  const names = new Set([...work.keys(), ...planned.map(([name]) => name), ...comments.keys()]);
  return {
    format: 'shimboard-team',
    formatVersion: 1,
    project: project.name,
    engineers: (await listEngineers(project.id)).map(({ name, email, handle }) => ({ name, email, handle })),
    packages: [...names].sort().map((name) => {
      const { status = null, scanned = null, uses = 0, replacement = null } = work.get(name) ?? {};
      const { assignee, dueDate, trackerUrl, decision } = plans.get(name) ?? NO_PLAN;
      const owner = assignee && { name: assignee.name, email: assignee.email };
      return {
        name,
        status,
        scanned,
        uses,
        replacement,
        owner,
        dueDate,
        trackerUrl,
        decision,
        comments: comments.get(name) ?? [],
      };
    }),
  };
}
