import { createHash } from 'node:crypto';
import type { Person } from '../engineer';
import type { Plan } from '../plan';
import { findPerson, folded } from '../same-person';
import { compareRow, type RowChange, type RowContext } from './compare-row';
import { provenOrder, readDay } from '@/lib/input/calendar-day';
import type { DateOrder, Preview, PreviewRow } from './schema';
import type { Source } from './source-types';

export interface TeamState {
  tracked: string[];
  plans: Map<string, Plan>;
  /** The bodies of each package's comments. */
  comments: Map<string, string[]>;
  engineers: Person[];
  authors: Person[];
}

export interface Comparison {
  preview: Preview;
  newEngineers: Person[];
  changes: RowChange[];
}

/** What importing a file would do to the project as it stands. */
export function compareSource(source: Source, state: TeamState, chosenOrder?: DateOrder): Comparison {
  const dates = source.rows.map((row) => row.due);
  const proven = provenOrder(dates);
  const context: RowContext = {
    ...state,
    names: new Map([...state.plans.keys(), ...state.tracked].map((name) => [folded(name), name])),
    waits: new Map([...state.plans].map(([name, plan]) => [name, plan.decision?.waitsFor ?? null])),
    team: [...state.engineers],
    dateOrder: chosenOrder ?? proven,
    ownExport: source.ownExport,
  };
  const enlist = (person: Person): unknown => findPerson(context.team, person) ?? context.team.push(person);
  source.engineers.forEach(enlist);

  const tracked = new Set(state.tracked);
  const firstRows = new Map<string, number>();
  const changes: RowChange[] = [];
  const rows = source.rows.map((row): PreviewRow => {
    const { preview, change } = compareRow(row, context);
    if (!change) return preview;
    const first = firstRows.get(change.name);
    if (first) return { ...preview, changes: [], warnings: [], errors: [`Row ${first} already names this package.`] };
    firstRows.set(change.name, row.row);
    if (preview.changes.length === 0) return { ...preview, warnings: [] };
    if (!tracked.has(change.name)) preview.warnings.push('It is not tracked now. Its plan is kept for when it is.');
    if (change.owner) enlist(change.owner);
    if (change.fields.decision) context.waits.set(change.name, change.fields.decision.waitsFor);
    changes.push(change);
    return preview;
  });

  const newEngineers = context.team.slice(state.engineers.length);
  const preview: Preview = {
    rows,
    newEngineers: newEngineers.map((person) => person.name),
    ignoredColumns: source.ownExport ? [] : source.ignoredColumns,
    guessedEncoding: source.guessedEncoding ?? false,
    needsDateOrder: dates.some((date) => readDay(date, proven) === 'ambiguous'),
    fingerprint: createHash('sha256').update(JSON.stringify({ changes, newEngineers })).digest('hex'),
  };
  return { preview, newEngineers, changes };
}
