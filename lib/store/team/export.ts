import { database } from '@/lib/store/database/client';
import type { ExportedPackage, ExportedSetting, TeamExport } from '@/lib/team/export/schema';
import { NO_PLAN } from '@/lib/team/plan';
import { isNativeName } from '@/lib/team/work-names';
import { listEngineers } from './engineers';
import { listNativeJobs } from './native-jobs';
import { listPlans } from './plans';
import { listWork } from './work';

/** Every tracked package and native setting, and every other that people have said something about. */
export async function exportTeam(project: { id: number; name: string }): Promise<TeamExport> {
  const work = new Map((await listWork(project.id)).map((item) => [item.name, item]));
  const plans = await listPlans(project.id);
  const comments = new Map<string, ExportedPackage['comments']>();
  for (const row of await database().comment.findMany({ where: { projectId: project.id }, orderBy: { id: 'asc' } })) {
    if (!comments.has(row.packageName)) comments.set(row.packageName, []);
    comments.get(row.packageName)!.push({ author: row.author, at: row.createdAt.toISOString(), body: row.body });
  }
  const planned = [...plans].filter(([, plan]) => plan.assignee || plan.dueDate || plan.trackerUrl || plan.decision);
  const settings = new Map(
    ((await listNativeJobs(project.id)) ?? []).flatMap((job) => job.settings).map((each) => [each.id, each]),
  );
  const names = [
    ...new Set([...work.keys(), ...settings.keys(), ...planned.map(([name]) => name), ...comments.keys()]),
  ].sort();
  const exported = (name: string): ExportedPackage => {
    const { status = null, scanned = null, uses = 0, replacement = null, dataLoss } = work.get(name) ?? {};
    const { assignee, dueDate, trackerUrl, decision } = plans.get(name) ?? NO_PLAN;
    const owner = assignee && { name: assignee.name, email: assignee.email };
    return {
      name,
      status,
      scanned,
      uses,
      replacement,
      ...(replacement && dataLoss && { dataLoss }),
      owner,
      dueDate,
      trackerUrl,
      decision,
      comments: comments.get(name) ?? [],
    };
  };
  const exportedSetting = (name: string): ExportedSetting => {
    const setting = settings.get(name);
    return setting
      ? { ...exported(name), status: setting.dropped === undefined ? setting.status : 'dropped' }
      : exported(name);
  };
  return {
    format: 'shimboard-team',
    formatVersion: 1,
    project: project.name,
    engineers: (await listEngineers(project.id)).map(({ name, email, handle }) => ({ name, email, handle })),
    packages: names.filter((name) => !isNativeName(name)).map(exported),
    nativeSettings: names.filter(isNativeName).map(exportedSetting),
  };
}
