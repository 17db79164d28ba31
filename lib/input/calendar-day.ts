// Dates as spreadsheets save them.

export type DateOrder = 'day-first' | 'month-first';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const TIME = /(?:T|,? )\d{1,2}:\d{2}.*$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d{1,2})[-/.](\d{1,2})|(\d{2})(\d{2}))$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d{2})$/;
const DAY_THEN_NAME = /^(?<day>\d{1,2})(?:st|nd|rd|th)?[-./ ]+(?<month>[a-z]{3,9})[-.,/ ]+(?<year>\d{4}|\d{2})$/i;
const NAME_THEN_DAY = /^(?<month>[a-z]{3,9})[-./ ]+(?<day>\d{1,2})(?:st|nd|rd|th)?[-,/ ]+(?<year>\d{4}|\d{2})$/i;
/** A date cell that lost its format shows the days since this one. */
export const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

function bare(cell: string): string {
  return cell.slice(0, 80).replace(/\s+/g, ' ').replace(TIME, '').replace(WEEKDAY, '');
}

/** The order that a column's own dates prove, as 25/03/2027 does. */
export function provenOrder(cells: string[]): DateOrder | undefined {
  const dates = cells.map((cell) => YEAR_LAST.exec(bare(cell))).filter((date) => date !== null);
  const dayFirst = dates.some((date) => Number(date[1]) > 12);
  const monthFirst = dates.some((date) => Number(date[3]) > 12);
  if (dayFirst === monthFirst) return undefined;
  return dayFirst ? 'day-first' : 'month-first';
}

/** YYYY-MM-DD, "ambiguous" when it takes an order to tell, or null when the cell is no date. */
export function readDay(cell: string, order: DateOrder | undefined): string | null {
  const text = bare(cell);
  if (/^[3-6]\d{4}(?:[.,]\d+)?$/.test(text)) {
    return new Date(SERIAL_EPOCH + parseInt(text, 10) * 86_400_000).toISOString().slice(0, 10);
  }
  const iso = YEAR_FIRST.exec(text);
  if (iso) return dayOf(iso[1], iso[2] ?? iso[4], iso[3] ?? iso[5]);
  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  if (named) {
    const month = MONTHS.findIndex((name) => name.startsWith(named.month!.toLowerCase())) + 1;
    return dayOf(named.year, month, named.day);
  }
  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return null;
  const readings = { 'day-first': dayOf(year, second, first), 'month-first': dayOf(year, first, second) };
  const possible = [...new Set(Object.values(readings))].filter((reading) => reading !== null);
  if (possible.length < 2) return possible[0] ?? null;
  // Every locale that writes dates with dots puts the day first.
  const chosen = order ?? (separator === '.' ? 'day-first' : undefined);
  return chosen ? readings[chosen] : 'ambiguous';
}

function dayOf(...parts: (string | number | undefined)[]): string | null {
  const [year, month, day] = parts.map(Number) as [number, number, number];
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.toISOString().slice(0, 10) : null;
}
