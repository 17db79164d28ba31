import { InputError } from '@/lib/input/input-error';
import type { Person } from '../engineer';
import { NOTE_SEPARATOR } from '../export/csv';
import { DECISION_LABELS, excerpt } from '../phrases';
import { NO_PLAN, trackerUrlSchema, type DecisionInput, type Plan } from '../plan';
import { changedFields, fieldsOf, pickFields, waitingLoop, type PlanFields } from '../plan-fields';
import { findPackage, isPlaceholder, readDecision, readDueDate, readPackage } from './cells';
import { readOwner, type People } from './owners';
import type { DateOrder, PreviewRow } from './schema';
import type { Note, SourceRow } from './source-types';

/** The most that one cell of Excel holds. */
const MAX_NOTE_LENGTH = 32_767;

export interface RowContext extends People {
  /** Known packages, by their folded name. */
  names: Map<string, string>;
  plans: Map<string, Plan>;
  comments: Map<string, string[]>;
  /** What each package waits for, once the rows so far are applied. */
  waits: Map<string, string | null>;
  dateOrder: DateOrder | undefined;
  ownExport: boolean;
}

/** What a row would change. An empty cell changes nothing. */
export interface RowChange {
  name: string;
  version: number;
  owner?: Person;
  fields: Partial<PlanFields>;
  notes: Note[];
}

export function compareRow(row: SourceRow, context: RowContext): { preview: PreviewRow; change?: RowChange } {
  const errors = row.fault ? [row.fault] : [];
  const warnings: string[] = [];
  const attempt = <T>(read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error.message);
      return undefined;
    }
  };
  const filled = <T>(cell: string, read: () => T): T | undefined => (isPlaceholder(cell) ? undefined : attempt(read));
  const name = attempt(() => readPackage(row.name, context.names, context.ownExport)) ?? excerpt(row.name, 80);
  const plan = context.plans.get(name) ?? NO_PLAN;
  const owner = filled(row.owner || row.email, () => readOwner(row, context, context.ownExport));
  const wanted = {
    dueDate: filled(row.due, () => readDueDate(row.due, context.dateOrder)),
    trackerUrl: trackerUrlSchema.safeParse(row.tracker).data,
    decision: filled(row.decision, () => ({ ...decisionOf(name, row, context), ...row.decided })),
  };
  const notes = [...row.notes];
  if (!wanted.trackerUrl && !isPlaceholder(row.tracker)) {
    warnings.push('The tracker is not an http(s) link, so it is kept as a note.');
    notes.push({ body: `Tracker: ${row.tracker}` });
  }
  if (isPlaceholder(row.decision) && !isPlaceholder(row.reason)) notes.push({ body: row.reason });
  const change: RowChange = {
    name,
    version: plan.version,
    ...(owner && owner.name !== plan.assignee?.name && { owner }),
    fields: pickFields(wanted, changedFields(fieldsOf(plan), wanted)),
    notes: newNotes(notes, context.comments.get(name) ?? []),
  };
  if (change.notes.some(({ body }) => body.length > MAX_NOTE_LENGTH)) {
    errors.push(`A note is longer than ${MAX_NOTE_LENGTH} characters.`);
  }
  if (errors.length > 0) return { preview: { row: row.row, name, changes: [], warnings: [], errors } };
  return { preview: { row: row.row, name, changes: describe(change, plan), warnings, errors }, change };
}

function decisionOf(name: string, row: SourceRow, { names, waits, ownExport }: RowContext): DecisionInput {
  const waitsFor = isPlaceholder(row.waitsFor) ? null : findPackage(row.waitsFor, names, ownExport);
  if (waitsFor === undefined)
    throw new InputError(`It waits for “${excerpt(row.waitsFor, 80)}”, which is not tracked.`);
  const loop = waitingLoop(name, (each) => (each === name ? waitsFor : waits.get(each)));
  if (loop) throw new InputError(`Packages cannot wait for each other: ${loop.join(' → ')}.`);
  return readDecision(row, waitsFor);
}

/** An exported Notes cell joins the comments, so what it repeats of them is not new. */
function newNotes(notes: Note[], comments: string[]): Note[] {
  const known = new Set(comments.flatMap((body) => body.split(NOTE_SEPARATOR)).map((part) => part.trim()));
  return notes.flatMap((note) => {
    const parts = note.body.split(NOTE_SEPARATOR).filter((part) => !known.has(part.trim()));
    const body = parts.join(NOTE_SEPARATOR).trim();
    return body === '' || (!note.at && isPlaceholder(body)) ? [] : { ...note, body };
  });
}

function describe({ owner, fields, notes }: RowChange, plan: Plan): PreviewRow['changes'] {
  const label = (decision?: DecisionInput | null): string | undefined =>
    decision ? [DECISION_LABELS[decision.status], decision.reason].filter(Boolean).join(': ') : undefined;
  const pairs: [string, string | null | undefined, string | null | undefined][] = [
    ['Owner', plan.assignee?.name, owner?.name],
    ['Due', plan.dueDate, fields.dueDate],
    ['Tracker', plan.trackerUrl, fields.trackerUrl],
    ['Decision', label(plan.decision), label(fields.decision)],
    ...notes.map(({ body }): [string, null, string] => ['Note', null, body]),
  ];
  return pairs.flatMap(([field, from, to]) =>
    to ? { field, from: from ? excerpt(from, 120) : null, to: excerpt(to, 120) } : [],
  );
}
