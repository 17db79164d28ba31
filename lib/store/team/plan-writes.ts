// The steps that every change to plans goes through, whether it is an edit, an import or an undo.
import { InputError } from '@/lib/input/input-error';
import { insertRows, selectRows } from '@/lib/store/database/sql';
import { describeChange } from '@/lib/team/phrases';
import { NO_PLAN, type Plan } from '@/lib/team/plan';
import { changedFields, fieldsOf, pickFields, waitingLoop, type PlanFields } from '@/lib/team/plan-fields';
import type { Edit, Entry } from './edit';

export type Wanted = Partial<PlanFields> & { name: string; version: number };

export interface Step {
  name: string;
  /** The version that its author saw. */
  seen: number;
  plan: Plan;
  before: Partial<PlanFields>;
  after: Partial<PlanFields>;
}

/** Leaves out what is already as wanted, so a repeated request changes nothing and clashes with nothing. */
export function stepsFor(plans: Map<string, Plan>, changes: Wanted[]): Step[] {
  return changes.flatMap(({ name, version, ...wanted }) => {
    const plan = plans.get(name) ?? NO_PLAN;
    const fields = changedFields(fieldsOf(plan), wanted);
    if (fields.length === 0) return [];
    return { name, seen: version, plan, before: pickFields(fieldsOf(plan), fields), after: pickFields(wanted, fields) };
  });
}

/** For each step that would overwrite a change its author had not seen: who made that change, and what it was. */
export async function findClashes({ db, projectId }: Edit, steps: Step[]): Promise<Map<Step, string>> {
  const stale = steps.filter((step) => step.seen !== step.plan.version);
  const later = await selectRows<{ position: number; actor: string; summary: string; before: string }>(
    db,
    `SELECT step.key AS position, actor, summary, "before" FROM json_each(?) AS step CROSS JOIN Activity
     WHERE projectId = ? AND packageName = step.value ->> 0 AND version > step.value ->> 1 ORDER BY version`,
    // A version that the plan never had proves that none of its changes were seen.
    JSON.stringify(stale.map(({ name, seen, plan }) => [name, seen > plan.version ? 0 : seen])),
    projectId,
  );
  const clashes = new Map<Step, string>();
  for (const { position, actor, summary, before } of later) {
    const step = stale[position]!;
    const sameField = Object.keys(JSON.parse(before) as object).some((field) => field in step.after);
    if (sameField) clashes.set(step, `${actor} ${summary}`);
  }
  return clashes;
}

export async function engineerNames({ db, projectId }: Edit): Promise<(id: number) => string> {
  const names = new Map((await db.engineer.findMany({ where: { projectId } })).map(({ id, name }) => [id, name]));
  return (id) => names.get(id)!;
}

/** Saves the steps, and gives their entries for the feed. */
export async function writeSteps(edit: Edit, plans: Map<string, Plan>, steps: Step[]): Promise<Entry[]> {
  const { db, projectId, editor, at } = edit;
  const next = new Map(steps.map(({ name, plan, after }) => [name, { ...fieldsOf(plan), ...after }]));
  for (const { name } of steps.filter((step) => step.after.decision?.waitsFor)) {
    const loop = waitingLoop(name, (each) => (next.get(each) ?? plans.get(each))?.decision?.waitsFor);
    if (loop) throw new InputError(`Packages cannot wait for each other: ${loop.join(' → ')}.`);
  }
  const rows = steps.map(({ name, plan }) => {
    const { decision, ...fields } = next.get(name)!;
    return {
      projectId,
      packageName: name,
      version: plan.version + 1,
      ...fields,
      decision: decision?.status,
      reason: decision?.reason,
      waitsFor: decision?.waitsFor,
      decidedBy: decision && (decision.by ?? editor.name),
      decidedAt: decision && new Date(decision.at ?? at),
    };
  });
  await db.$executeRaw`DELETE FROM Plan WHERE projectId = ${projectId}
    AND packageName IN (SELECT value FROM json_each(${JSON.stringify([...next.keys()])}))`;
  await insertRows(db, 'Plan', rows);
  const nameOf = await engineerNames(edit);
  return steps.map(({ name, plan, before, after }) => ({
    kind: 'plan',
    summary: describeChange(name, before, after, nameOf),
    packageName: name,
    version: plan.version + 1,
    before,
  }));
}

/** A heading for the project's feed, with entries that each package's own feed shows. */
export function under(heading: Entry, entries: Entry[]): Entry[] {
  return [...entries.map((entry) => ({ ...entry, detail: true })), heading];
}
