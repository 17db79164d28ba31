import { CsvError, parse, type Options } from 'csv-parse/sync';
import { InputError } from '@/lib/input/input-error';
import { findHeader, HEADER_SEARCH_ROWS, widthOf } from './columns';

const DELIMITERS = [',', ';', '\t', '|'];
const OPTIONS: Options = { relax_column_count: true, relax_quotes: true, ltrim: true, record_delimiter: '\n' };
const HEADER_SEARCH_LENGTH = 20_000;

/** The rows of a CSV or TSV file, split by the delimiter that shows the fullest header. */
export function readDelimited(text: string, maxRows: number): string[][] {
  // Excel takes this line as an instruction, and does not count it as a row.
  const body = text.replace(/^"?sep=."?.*\n/i, '');
  const widths = DELIMITERS.map((delimiter) => headerWidth(body.slice(0, HEADER_SEARCH_LENGTH), delimiter));
  const delimiter = DELIMITERS[widths.indexOf(Math.max(...widths))]!;
  try {
    return parse(body, { ...optionsFor(delimiter), to: maxRows });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'opens a quote that is never closed' : 'has a misplaced quote';
    throw new InputError(`Row ${Number(error.records) + 1} ${cause}. Save the file from the spreadsheet again.`);
  }
}

/** Trimming would swallow the tab after an empty cell. */
function optionsFor(delimiter: string): Options {
  return { ...OPTIONS, delimiter, ltrim: delimiter !== '\t' };
}

function headerWidth(start: string, delimiter: string): number {
  const rows = parse(start, { ...optionsFor(delimiter), to: HEADER_SEARCH_ROWS, skip_records_with_error: true });
  const header = findHeader(rows);
  return header ? widthOf(header) : 0;
}
