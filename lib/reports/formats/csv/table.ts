import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '@/lib/input/input-error';
import { MAX_BUILDS, TOO_MANY } from '@/lib/reports/limits';
import { isBundlerLog } from '../log-events';
import { columnsOf, SIZE_UNITS, TIME_UNITS, unitIn, type Column, type Columns } from './columns';

export interface Table {
  columns: Columns;
  delimiter: string;
  rows: { line: number; cells: string[] }[];
}

/** A title and some notes may stand above the header, but no more than this. */
const HEADER_LINES = 20;
const MAX_ROW_CHARS = 20_000;

/** Trimming would swallow the tab after an empty cell. */
function optionsFor(delimiter: string) {
  return {
    delimiter,
    ltrim: delimiter !== '\t',
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: MAX_ROW_CHARS,
  };
}

/** Null when no line near the top is a header with a duration or a size. */
export function readTable(text: string): Table | null {
  const lines = text
    .slice(0, HEADER_LINES * 1000)
    .split('\n')
    .slice(0, HEADER_LINES);
  const headers = lines.flatMap((line, index) =>
    [',', ';', '\t', '|'].flatMap((delimiter) => {
      const cells = cellsOf(line, delimiter);
      const columns = columnsOf(cells);
      return columns ? [{ index, delimiter, columns, width: cells.length, known: Object.keys(columns).length }] : [];
    }),
  );
  // A title such as "Build time" reads as a header of one column, and loses to the real one, or to a log.
  const header = headers.sort((a, b) => b.known - a.known)[0];
  if (!header || (header.known === 1 && isBundlerLog(text))) return null;
  const { index, delimiter, columns, width } = header;
  const body = text.slice(lines.slice(0, index + 1).join('\n').length + 1);
  const rows: Table['rows'] = [];
  const keep = (record: string[], { lines: read }: { lines: number }): null => {
    const cells = record.map((cell) => cell.trim());
    const line = index + 1 + read;
    if (cells.every((cell) => cell === '') || cells[0]!.startsWith('# ')) return null;
    if (cells.slice(width).some(Boolean))
      throw new InputError(
        `Line ${line} has more cells than the header. Put quotes around a value that holds "${delimiter}"`,
      );
    if (rows.push({ line, cells }) > MAX_BUILDS) throw new InputError(TOO_MANY);
    return null;
  };
  try {
    parse(body, { ...optionsFor(delimiter), skip_empty_lines: true, on_record: keep });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const fault =
      error.code === 'CSV_MAX_RECORD_SIZE' ? `a row is over ${MAX_ROW_CHARS} characters long` : 'a quote is not closed';
    throw new InputError(`The CSV is faulty after line ${rows.at(-1)?.line ?? index + 1}: ${fault}`);
  }
  return { columns, delimiter, rows: rows[0] && takeUnits(columns, rows[0].cells) ? rows.slice(1) : rows };
}

/** Some sheets give the units a row of their own, under the header. */
function takeUnits({ duration, size }: Columns, cells: string[]): boolean {
  if (cells.some((cell) => /\d/.test(cell))) return false;
  const take = (column: Column | undefined, units: Record<string, number>) => {
    const unit = column && unitIn(units, (cells[column.index] ?? '').replace(/[()[\]]/g, '').toLowerCase());
    if (unit) column.unit = unit;
    return Boolean(unit);
  };
  return [take(duration, TIME_UNITS), take(size, SIZE_UNITS)].includes(true);
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parse(line, optionsFor(delimiter))[0]?.map((cell) => cell.trim()) ?? [];
  } catch {
    return [];
  }
}
