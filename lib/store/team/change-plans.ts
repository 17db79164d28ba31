import { InputError } from '@/lib/input/input-error';
import { ConflictError, NotFoundError } from '@/lib/input/refusal';
import { counted } from '@/lib/input/wording';
import type { Receipt } from '@/lib/team/activity';
import type { Editor } from '@/lib/team/engineer';
import { describeChange, describeMixedChange } from '@/lib/team/phrases';
import type { PlanChange } from '@/lib/team/plan';
import { countedWork, isSettingId } from '@/lib/team/work-names';
import { editing, record, type Edit } from './edit';
import { listEngineers } from './engineers';
import { engineerNames, findClashes, stepsFor, under, writeSteps, type Step } from './plan-writes';
import { listPlans } from './plans';
import { trackedNames } from './work';

/** Applies all of the changes or none. */
export function changePlans(
  projectId: number,
  editor: Editor,
  changes: PlanChange[],
): Promise<Receipt & { versions: { name: string; version: number }[] }> {
  return editing(projectId, editor, async (edit) => {
    const plans = await listPlans(projectId, edit.db);
    const steps = stepsFor(plans, changes);
    await checkNames(edit, changes, [...plans.keys()]);
    await refuseClashes(edit, steps);
    const entries = await writeSteps(edit, plans, steps);
    const summary = entries.length === 1 ? entries[0]!.summary : await summarise(edit, steps);
    await record(edit, entries.length > 1 ? under({ kind: 'plan', summary }, entries) : entries);
    const changed = new Set(steps.map((step) => step.name));
    const versions = changes.map(({ name }) => ({
      name,
      version: (plans.get(name)?.version ?? 0) + Number(changed.has(name)),
    }));
    return { batch: steps.length > 0 ? edit.batch : null, summary, versions };
  });
}

async function checkNames({ db, projectId }: Edit, changes: PlanChange[], planned: string[]): Promise<void> {
  const known = new Set([...planned, ...(await trackedNames(projectId, db))]);
  const engineers = new Set((await listEngineers(projectId, db)).map((engineer) => engineer.id));
  const seen = new Set<string>();
  for (const { name, assigneeId, decision } of changes) {
    if (seen.has(name)) throw new InputError(`${name} is listed twice.`);
    seen.add(name);
    const unknown = [name, decision?.waitsFor].find((each) => each && !known.has(each));
    if (unknown) throw new NotFoundError(`${unknown} is not a tracked package of this project.`);
    if (isSettingId(name) && decision && (decision.status !== 'ignore' || !decision.reason))
      throw new InputError('A native setting can only be dropped: decide "ignore", and say why.');
    if (typeof assigneeId === 'number' && !engineers.has(assigneeId)) {
      throw new NotFoundError('That engineer is not on this team. Someone may have just removed them.');
    }
  }
}

async function refuseClashes(edit: Edit, steps: Step[]): Promise<void> {
  const conflicts = [...(await findClashes(edit, steps))].map(([{ name, plan }, change]) => ({
    name,
    version: plan.version,
    change,
  }));
  if (!conflicts[0]) return;
  const more = conflicts.length > 1 ? `, and ${counted(conflicts.length - 1, 'more package')} changed too` : '';
  throw new ConflictError(`Nothing was saved: in the meantime ${conflicts[0].change}${more}.`, { conflicts });
}

async function summarise(edit: Edit, steps: Step[]): Promise<string> {
  if (!steps[0]) return 'changed nothing';
  const subject = countedWork(steps.map(({ name }) => name));
  const alike = new Set(steps.map((step) => JSON.stringify(step.after))).size === 1;
  return alike
    ? describeChange(subject, {}, steps[0].after, await engineerNames(edit))
    : describeMixedChange(
        subject,
        steps.map((step) => step.after),
      );
}
