import type { DecisionInput, Plan } from './plan';

/** The parts of a plan that are edited apart: two people clash only over the same one. */
export interface PlanFields {
  assigneeId: number | null;
  dueDate: string | null;
  trackerUrl: string | null;
  /** `by` and `at` are there when an earlier decision is put back. */
  decision: (DecisionInput & { by?: string; at?: string }) | null;
}
export type PlanField = keyof PlanFields;

const FIELDS: PlanField[] = ['assigneeId', 'dueDate', 'trackerUrl', 'decision'];

export function fieldsOf({ assignee, dueDate, trackerUrl, decision }: Plan): PlanFields {
  return { assigneeId: assignee?.id ?? null, dueDate, trackerUrl, decision };
}

export function changedFields(current: PlanFields, wanted: Partial<PlanFields>): PlanField[] {
  return FIELDS.filter((field) => wanted[field] !== undefined && identity(wanted[field]) !== identity(current[field]));
}

export function pickFields(values: Partial<PlanFields>, fields: PlanField[]): Partial<PlanFields> {
  return Object.fromEntries(fields.map((field) => [field, values[field]]));
}

function identity(value: PlanFields[PlanField]): string {
  return JSON.stringify(value && typeof value === 'object' ? [value.status, value.reason, value.waitsFor] : value);
}

/** The chain of waiting packages that leads from `name` back to itself, if there is one. */
export function waitingLoop(name: string, waitsFor: (name: string) => string | null | undefined): string[] | null {
  const chain = [name];
  for (let next = waitsFor(name); next; next = waitsFor(next)) {
    if (next === name) return [...chain, name];
    if (chain.includes(next)) break;
    chain.push(next);
  }
  return null;
}
