import { strFromU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '@/lib/input/input-error';
import { TooLargeError } from '@/lib/input/refusal';

const MAX_UNPACKED_BYTES = 20 * 1024 * 1024;
const MAX_CELLS = 5_000_000;

/** The rows of each sheet of an .xlsx file, as text. Dates are YYYY-MM-DD. */
export async function readWorkbook(bytes: Uint8Array): Promise<string[][][]> {
  try {
    const parts = unpack(bytes);
    const cells = Object.values(parts).reduce((sum, part) => sum + gridSize(strFromU8(part)), 0);
    if (cells > MAX_CELLS) throw new TooLargeError('The workbook has too many cells. Save the one sheet as CSV.');
    // Packed again, so that the reader sees only what was measured.
    const sheets = await readXlsxFile(new Blob([zipSync(parts, { level: 0 }) as Uint8Array<ArrayBuffer>]));
    return sheets.map(({ data }) => data.map((row) => row.map(textOf)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The file is not an .xlsx workbook that can be read. Save it as .xlsx or CSV and try again.');
  }
}

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let unpacked = 0;
  return unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (!/\.(?:xml|rels)$/.test(name)) return false;
      unpacked += Math.max(size, originalSize);
      if (unpacked <= MAX_UNPACKED_BYTES) return true;
      throw new TooLargeError('The workbook is over 20 MB unpacked. Save the one sheet as CSV.');
    },
  });
}

/** The reader fills the whole grid, so one stray cell in the far corner would cost gigabytes. */
function gridSize(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, letters = '', row] of xml.matchAll(/\sr\s*=\s*["']([A-Z]*)([^"']{0,40})/g)) {
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    rows = Math.max(rows, Number.isNaN(Number(row)) ? Infinity : Number(row));
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

function textOf(cell: unknown): string {
  return cell instanceof Date ? cell.toISOString().slice(0, 10) : String(cell ?? '').replace(/\r\n?/g, '\n');
}
