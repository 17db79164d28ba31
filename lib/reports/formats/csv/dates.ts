// Dates as spreadsheets save them. One with no zone is read as UTC, so that every machine reads a file alike.
import { InputError } from '@/lib/input/input-error';

export type DayOrder = 'day-first' | 'month-first' | null;

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const NUMERIC = /^(\d{1,2})([./-])(\d{1,2})\2(\d{4}|\d\d)$/;
const CLOCK =
  /(?:T|,?\s+(?:at\s+)?)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*([ap]m)?\s*(?:Z|UTC|GMT)?\s*(?:([+-])(\d\d):?(\d\d)?)?$/i;
const DAY_MS = 86_400_000;
/** Day zero of a spreadsheet's serial dates. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

/** One date such as 25/01/2025 settles the order for its whole column. */
export function dayOrderOf(cells: string[]): DayOrder {
  for (const cell of cells) {
    const parts = NUMERIC.exec(cell.replace(CLOCK, ''));
    if (!parts) continue;
    if (Number(parts[3]) > 12) return 'month-first';
    if (Number(parts[1]) > 12 || parts[2] === '.') return 'day-first';
  }
  return null;
}

export function readDate(cell: string, order: DayOrder): string {
  const time = timeOf(cell, order);
  if (!(time >= Date.UTC(2000, 0) && time < Date.UTC(2100, 0)))
    throw new InputError('is not a date. Write it as 2025-01-31');
  return new Date(time).toISOString();
}

function timeOf(cell: string, order: DayOrder): number {
  if (/^\d{13}$/.test(cell)) return Number(cell);
  if (/^\d{10}(\.\d+)?$/.test(cell)) return Number(cell) * 1000;
  if (/^\d{5}([.,]\d+)?$/.test(cell)) return SERIAL_EPOCH + Math.round(Number(cell.replace(',', '.')) * 86_400) * 1000;
  const [year, month, day] = calendarOf(cell.replace(CLOCK, ''), order);
  const midnight = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  if (midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day) return NaN;
  const [, hours = 0, minutes = 0, seconds = '0', half, sign, zoneHours = 0, zoneMinutes = 0] = CLOCK.exec(cell) ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  const sinceMidnight = ((hour * 60 + Number(minutes)) * 60 + Number(seconds.replace(',', '.'))) * 1000;
  const zone = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60_000;
  return sinceMidnight > DAY_MS || Number(minutes) > 59 ? NaN : midnight.getTime() + sinceMidnight - zone;
}

function calendarOf(text: string, order: DayOrder): [year: number, month: number, day: number] {
  const iso = /^(\d{4})[./-](\d{1,2})[./-](\d{1,2})$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (iso) return [Number(iso[1]), Number(iso[2]), Number(iso[3])];
  const numeric = NUMERIC.exec(text);
  if (numeric) {
    const [first, second, year] = [Number(numeric[1]), Number(numeric[3]), Number(numeric[4])];
    if (!order && first !== second)
      throw new InputError('could be day first or month first. Write dates as 2025-01-31');
    return order === 'month-first' ? [year, first, second] : [year, second, first];
  }
  const month = MONTHS.findIndex((name) => new RegExp(`\\b${name}`, 'i').test(text));
  const numbers = text.match(/\d+/g)?.map(Number) ?? [];
  if (month === -1 || numbers.length !== 2) return [NaN, NaN, NaN];
  const [day, year] = numbers[0]! > 31 ? numbers.reverse() : numbers;
  return [year!, month + 1, day!];
}
