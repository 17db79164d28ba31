// Readers of one cell. Each throws an InputError that says how to mend it.
import { InputError } from '@/lib/input/input-error';
import { DECISIONS } from '@/lib/status/status';
import { excerpt } from '../phrases';
import { decisionSchema, packageNameSchema, type DecisionInput } from '../plan';
import { folded } from '../same-person';
import { readDay } from '@/lib/input/calendar-day';
import type { DateOrder } from './schema';
import type { SourceRow } from './source-types';

/** What people type in a cell that has no value yet. */
export function isPlaceholder(cell: string): boolean {
  return /^(?:|[-–—?]+|#?n\/a|tb[adc]|todo|none|null|nobody|no one|unassigned)$/i.test(cell);
}

/** The known package that a cell names, with or without a version or an npm link around it. */
export function findPackage(cell: string, names: Map<string, string>, ownExport: boolean): string | undefined {
  const text = folded(cell.slice(0, 400));
  const stripped = text.replace(/^https?:\/\/(?:www\.)?npmjs\.com\/package\/|^['`]|`$/g, '');
  if (ownExport) return names.get(text) ?? packageNameSchema.safeParse(cell).data;
  return names.get(text) ?? names.get(stripped.replace(/(?<=.)(?:@| +\(?v?)[\^~]?\d.*$/, ''));
}

export function readPackage(cell: string, names: Map<string, string>, ownExport: boolean): string {
  if (cell === '') throw new InputError('It names no package.');
  const name = findPackage(cell, names, ownExport);
  if (name) return name;
  const text = folded(cell.slice(0, 400)).replaceAll(' ', '-');
  const near = [...names].find(([key]) => key === text || key.endsWith(`-${text}`) || key.endsWith(`/${text}`));
  throw new InputError(`It is not a tracked package.${near ? ` Did you mean ${near[1]}?` : ''}`);
}

export function readDueDate(cell: string, order: DateOrder | undefined): string {
  const date = readDay(cell, order);
  if (date === 'ambiguous') throw new InputError(`“${cell}” could be day first or month first. Choose the date order.`);
  if (date === null) throw new InputError(`“${excerpt(cell, 40)}” is not a date. Write it as YYYY-MM-DD.`);
  return date;
}

export function readDecision(row: SourceRow, waitsFor: string | null): DecisionInput {
  const word = folded(row.decision).replace(/[ _]/g, '-').replace('ignored', 'ignore');
  if (word === 'migrated' || word === 'shimmed') throw new InputError(`Only code can make a package ${word}.`);
  const status = DECISIONS.find((decision) => decision === word);
  if (!status) throw new InputError(`“${excerpt(row.decision, 40)}” is not one of ${DECISIONS.join(', ')}.`);
  const parsed = decisionSchema.safeParse({ status, reason: row.reason, waitsFor });
  if (!parsed.success) throw new InputError(`Decision: ${parsed.error.issues[0]!.message}.`);
  return parsed.data;
}
