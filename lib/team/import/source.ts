import { decodeText, isLegacyEncoding } from '@/lib/input/decode-text';
import { InputError } from '@/lib/input/input-error';
import { TooLargeError } from '@/lib/input/refusal';
import { NOTE_SEPARATOR } from '../export/csv';
import { unguardFormula } from '../export/formulas';
import { MAX_CHANGES } from '../limits';
import { findHeader, type Column, type Header } from './columns';
import { readDelimited } from './delimited';
import { readJsonExport } from './json-export';
import type { Source, SourceRow } from './source-types';
import { readWorkbook } from './workbook';

/** Spreadsheets save thousands of empty rows once they have been formatted. */
const MAX_ROWS_WITH_BLANKS = 100_000;

/** Reads CSV, TSV, .xlsx or our own JSON, told apart by content. */
export async function readSource(bytes: Uint8Array): Promise<Source> {
  const source = await readByFormat(bytes);
  if (source.rows.length > MAX_CHANGES) throw tooManyRows();
  return source;
}

async function readByFormat(bytes: Uint8Array): Promise<Source> {
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === '504b0304') return fromSheets(await readWorkbook(bytes));
  if (signature === 'd0cf11e0') {
    throw new InputError('The file is an old .xls or a password-protected workbook. Save it as .xlsx or CSV.');
  }
  // Old DOS tools end a text file with Ctrl-Z.
  const text = decodeText(bytes).replace('\x1a', '');
  if (text.trim() === '') throw new InputError('The file is empty.');
  if (text.includes('\0')) throw new InputError('The file is not a spreadsheet. Use CSV, .xlsx or a JSON export.');
  return { ...readText(text), guessedEncoding: isLegacyEncoding(bytes) };
}

function readText(text: string): Source {
  if (text.trimStart().startsWith('{')) return readJsonExport(text);
  const rows = readDelimited(text, MAX_ROWS_WITH_BLANKS + 1);
  if (rows.length > MAX_ROWS_WITH_BLANKS) throw tooManyRows();
  return fromSheets([rows]);
}

function tooManyRows(): TooLargeError {
  return new TooLargeError(`The file has more than ${MAX_CHANGES} rows. Import it in parts.`);
}

function fromSheets(sheets: string[][][]): Source {
  for (const rows of sheets) {
    const header = findHeader(rows);
    if (!header) continue;
    return {
      rows: rowsUnder(header, rows),
      engineers: [],
      ignoredColumns: header.ignored,
      ownExport: header.ownExport,
    };
  }
  throw new InputError(
    'No header row was found. It needs a Package column and at least one of Owner, Notes, Due date, Tracker or Decision.',
  );
}

function rowsUnder({ at, columns }: Header, rows: string[][]): SourceRow[] {
  const headings = rows[at]!;
  const isHeader = (cells: string[]): boolean => headings.every((heading, index) => heading === cells[index]);
  return rows.flatMap((cells, index) => {
    if (index <= at || cells.every((cell) => cell.trim() === '') || isHeader(cells)) return [];
    const cell = (column: Column): string =>
      (columns[column] ?? [])
        .map((position) => unguardFormula(cells[position] ?? '').trim())
        .filter(Boolean)
        .join(NOTE_SEPARATOR);
    const spills = cells.slice(headings.length).some((extra) => extra.trim() !== '');
    return {
      row: index + 1,
      name: cell('name'),
      owner: cell('owner'),
      email: cell('email'),
      due: cell('due'),
      tracker: cell('tracker'),
      decision: cell('decision'),
      reason: cell('reason'),
      waitsFor: cell('waitsFor'),
      notes: cell('notes') ? [{ body: cell('notes') }] : [],
      ...(spills && { fault: 'It has more cells than the header. Put quotes around text that holds the separator.' }),
    };
  });
}
