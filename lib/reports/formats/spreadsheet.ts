import { InputError } from '@/lib/input/input-error';
import { buildSchema, type BuildDraft } from '../schema';
import type { Column, Field } from './csv/columns';
import { dayOrderOf, readDate } from './csv/dates';
import { decimalMarkOf, readCount, readDuration, readRatio, readSize } from './csv/numbers';
import { readTable } from './csv/table';
import type { ReportFile } from './format';

const BLANK = /^(|-+|–|—|n\/?a|#n\/a|null|none|nan)$/i;
const SUMMARY = /^(total|sum|average|avg|mean|median)s?:?$/i;
const MAX_CELL_CHARS = 250;

function oneOf<Value>(expected: string, choices: [RegExp, Value][]): (cell: string) => Value {
  return (cell) => {
    const choice = choices.find(([pattern]) => pattern.test(cell));
    if (!choice) throw new InputError(`must be ${expected}`);
    return choice[1];
  };
}

const readOk = oneOf('true or false', [
  [/^(true|yes|y|1|ok|pass(ed)?|success(ful)?|succeeded|green|wahr|vrai|✓|✅)$/i, true],
  [/^(false|no|n|0|fail(ed|ure)?|error(ed)?|cancell?ed|timeout|red|falsch|faux|✗|❌)$/i, false],
]);
const readDev = oneOf('dev or production', [
  [/^(true|yes|1|dev|development|debug)$/i, true],
  [/^(false|no|0|prod|production|release)$/i, false],
]);
const readApp = oneOf('legacy or expo', [
  [/^expo/i, 'expo' as const],
  [/^(legacy|bare|cli|rn|react.native)/i, 'legacy' as const],
]);
const readCache = oneOf('cold, warm or unknown', [
  [/^(cold|clean|miss|empty|no|false)/i, 'cold' as const],
  [/^(warm|hot|hit|cached|yes|true)/i, 'warm' as const],
  [/^unknown$/i, 'unknown' as const],
]);

/** CSV with a header: a build on each row. */
export function readSpreadsheet({ text, json }: ReportFile): BuildDraft[] | null {
  const table = json ? null : readTable(text);
  if (!table) return null;
  const { columns, delimiter } = table;
  const rows = table.rows.filter(({ cells }) => !SUMMARY.test(cells.find(Boolean)!));
  const cellsOf = (field: Field) =>
    rows.map(({ cells }) => (cells[columns[field]?.index ?? -1] ?? '').slice(0, MAX_CELL_CHARS));
  const style = { decimal: decimalMarkOf([...cellsOf('duration'), ...cellsOf('size')]), semicolons: delimiter === ';' };
  const order = dayOrderOf(cellsOf('date'));

  return rows.flatMap(({ line, cells }) => {
    const read = <Value>(field: Field, reader: (cell: string, column: Column) => Value): Value | undefined => {
      const column = columns[field];
      const cell = (column && cells[column.index]) ?? '';
      // Files that were joined end to end repeat their header.
      if (!column || BLANK.test(cell) || cell === column.header) return undefined;
      try {
        if (cell.length > MAX_CELL_CHARS) throw new InputError('is too long');
        return reader(cell, column);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(
          `Line ${line}, column ${column.header}: ${JSON.stringify(cell.slice(0, 40))} ${error.message}`,
        );
      }
    };
    const label = (field: Field) => read(field, (cell) => cell.replace(/\s+/g, ' '));
    const draft: BuildDraft = {
      source: 'csv',
      ok: read('ok', readOk) ?? true,
      durationMs: read('duration', (cell, { unit }) => readDuration(cell, unit, style)),
      bytes: read('size', (cell, { unit }) => readSize(cell, unit, style)),
      modules: read('modules', (cell) => readCount(cell, style)),
      hitRate: read('hitRate', (cell, { header }) => readRatio(cell, header)),
      measuredAt: read('date', (cell) => readDate(cell, order)),
      app: read('app', readApp),
      cache: read('cache', readCache),
      dev: read('dev', readDev),
      commit: label('commit'),
      branch: label('branch'),
      run: label('run'),
      runner: label('runner'),
      variant: label('variant'),
      platform: label('platform'),
    };
    if (draft.ok && draft.durationMs === undefined && draft.bytes === undefined) return [];
    const issue = buildSchema.safeParse(draft).error?.issues[0];
    if (issue) throw new InputError(`Line ${line}, ${issue.path.join('.')}: ${issue.message}`);
    return [draft];
  });
}
