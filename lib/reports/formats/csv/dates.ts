// Dates as spreadsheets save them. One with no zone is read as UTC, so that every machine reads a file alike.
import { provenOrder, readDay, SERIAL_EPOCH, type DateOrder } from '@/lib/input/calendar-day';
import { InputError } from '@/lib/input/input-error';

export type DayOrder = DateOrder | null;

const CLOCK =
  /(?:T|,?\s+(?:at\s+)?)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*([ap]m)?\s*(?:Z|UTC|GMT)?\s*(?:([+-])(\d\d):?(\d\d)?)?$/i;
const DAY_MS = 86_400_000;

/** One date such as 25/01/2025 settles the order for its whole column. */
export function dayOrderOf(cells: string[]): DayOrder {
  return provenOrder(cells) ?? null;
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
  const day = readDay(cell.replace(CLOCK, ''), order ?? undefined);
  if (day === 'ambiguous') throw new InputError('could be day first or month first. Write dates as 2025-01-31');
  if (day === null || /\d:\d/.test(cell.replace(CLOCK, ''))) return NaN;
  const [, hours = 0, minutes = 0, seconds = '0', half, sign, zoneHours = 0, zoneMinutes = 0] = CLOCK.exec(cell) ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  const sinceMidnight = ((hour * 60 + Number(minutes)) * 60 + Number(seconds.replace(',', '.'))) * 1000;
  const zone = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60_000;
  return sinceMidnight > DAY_MS || Number(minutes) > 59 ? NaN : Date.parse(day) + sinceMidnight - zone;
}
