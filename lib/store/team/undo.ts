import { ConflictError, NotFoundError } from '@/lib/input/refusal';
import { counted } from '@/lib/input/wording';
import type { Activity } from '@/lib/store/generated/client';
import type { Undone } from '@/lib/team/activity';
import type { Editor } from '@/lib/team/engineer';
import type { PlanFields } from '@/lib/team/plan-fields';
import { editing, record, type Edit } from './edit';
import { listEngineers, refuseDuplicate } from './engineers';
import { findClashes, stepsFor, under, writeSteps, type Wanted } from './plan-writes';
import { listPlans } from './plans';

const UNDOABLE = ['plan', 'import', 'engineer-removed'];

/** Puts back what a batch changed. A package that someone has changed since is left as they made it, and named. */
export function undoBatch(projectId: number, editor: Editor, batch: string): Promise<Undone> {
  return editing(projectId, editor, async (edit) => {
    const { db } = edit;
    const rows = await db.activity.findMany({ where: { projectId, batch } });
    const heading = rows.find((row) => !row.detail);
    if (!heading || !UNDOABLE.includes(heading.kind)) throw new NotFoundError('There is no such change to undo.');
    if (heading.undone) throw new ConflictError('That change has already been undone.');
    if (heading.kind === 'engineer-removed') await bringBack(edit, heading.engineerId!);

    const plans = await listPlans(projectId, db);
    const steps = stepsFor(plans, rows.flatMap(reversal));
    const clashes = await findClashes(edit, steps);
    const team = new Set((await listEngineers(projectId, db)).map((engineer) => engineer.id));
    for (const step of steps) {
      const { assigneeId } = step.after;
      if (assigneeId && !team.has(assigneeId)) clashes.set(step, `the earlier owner of ${step.name} left the team`);
    }
    const kept = [...clashes].map(([{ name }, change]) => ({ name, change }));
    const free = steps.filter((step) => !clashes.has(step));
    if (heading.kind === 'plan' && free.length === 0) {
      throw new ConflictError(`Nothing was undone: since then ${kept[0]?.change ?? 'it was put back by hand'}.`);
    }

    const entries = await writeSteps(edit, plans, free);
    if (heading.kind === 'import') await takeBackImport(edit, rows);
    await db.activity.update({ where: { id: heading.id }, data: { undone: true } });
    const except = kept.length > 0 ? `, except for ${counted(kept.length, 'package')} changed since` : '';
    const summary = `undid “${heading.summary}”${except}`;
    await record(edit, under({ kind: 'undo', summary }, entries));
    return { summary, kept };
  });
}

function reversal({ packageName, version, before }: Activity): Wanted[] {
  return before ? [{ name: packageName!, version: version!, ...(JSON.parse(before) as Partial<PlanFields>) }] : [];
}

async function bringBack(edit: Edit, id: number): Promise<void> {
  const engineer = await edit.db.engineer.findUniqueOrThrow({ where: { id } });
  if (engineer.removedAt === null) return;
  refuseDuplicate(await listEngineers(edit.projectId, edit.db), engineer);
  await edit.db.engineer.update({ where: { id }, data: { removedAt: null } });
}

/** Its notes go, and so do the engineers it added, unless they have since been edited or given work. */
async function takeBackImport({ db, projectId, at }: Edit, rows: Activity[]): Promise<void> {
  await db.comment.deleteMany({ where: { projectId, batch: rows[0]!.batch } });
  for (const { engineerId, version } of rows.filter((row) => row.kind === 'engineer-added')) {
    await db.engineer.updateMany({
      where: { id: engineerId!, version: version!, plans: { none: {} } },
      data: { removedAt: at },
    });
  }
}
