// Figures as spreadsheets save them. A cell that could mean two things is refused, never guessed.
import { InputError } from '@/lib/input/input-error';
import { SIZE_UNITS, TIME_UNITS, unitIn } from './columns';

export interface NumberStyle {
  /** The decimal mark, when some cell of the file settles it. */
  decimal: '.' | ',' | null;
  /** Spreadsheets separate cells by semicolons where the comma is the decimal mark. */
  semicolons: boolean;
}

/** Either a thousand and more, or a little more than one. */
const TWO_WAYS = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPING = /[\s'’_]/g;

export function decimalMarkOf(cells: string[]): NumberStyle['decimal'] {
  for (const cell of cells) {
    const digits = /[\d.,]+/.exec(cell.replace(GROUPING, ''))?.[0] ?? '';
    const marks = digits.match(/[.,]/g) as ('.' | ',')[] | null;
    if (!marks || TWO_WAYS.test(digits)) continue;
    const last = marks.at(-1)!;
    // A mark that repeats groups thousands, so the other is the decimal one.
    return marks.length > 1 && marks[0] === last ? (last === '.' ? ',' : '.') : last;
  }
  return null;
}

/** `scale` is the unit's worth in milliseconds or bytes; `whole` says that it has no fractions. */
function readNumber(text: string, style: NumberStyle, scale: number, whole: boolean): number {
  const digits = text.replace(GROUPING, '');
  const mark = TWO_WAYS.exec(digits)?.[1];
  const decimal = mark ? settle(mark, style, scale, whole) : (decimalMarkOf([digits]) ?? '.');
  const grouping = decimal === '.' ? ',' : '.';
  const [integer = '', ...fraction] = digits.split(decimal);
  const plain = [integer.replaceAll(grouping, ''), ...fraction].join('.');
  const wellGrouped = !integer.includes(grouping) || /^\d{1,3}([.,]\d{2,3})*[.,]\d{3}$/.test(integer);
  if (!wellGrouped || !/^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain))
    throw new InputError('is not a number of zero or more');
  return Number(plain) * scale;
}

function settle(mark: string, style: NumberStyle, scale: number, whole: boolean): string {
  const other = mark === '.' ? ',' : '.';
  if (whole) return other;
  if (style.decimal) return style.decimal;
  if (scale === 1 && !style.semicolons) return '.';
  if (scale > 1 && (mark === '.' || style.semicolons)) return mark;
  throw new InputError(
    `could be read two ways, since "${mark}" may group thousands. Save the column without separators`,
  );
}

function splitUnit(cell: string): [amount: string, unit: string] {
  const unit = /[a-z]*$/i.exec(cell)![0];
  return [cell.slice(0, cell.length - unit.length).trim(), unit.toLowerCase()];
}

export function readDuration(cell: string, headerUnit: number | undefined, style: NumberStyle): number {
  const clock = /^(?:(\d+):)?(\d+):(\d\d(?:[.,]\d+)?)$/.exec(cell);
  if (clock)
    return Math.round(
      (Number(clock[1] ?? 0) * 3600 + Number(clock[2]) * 60 + Number(clock[3]!.replace(',', '.'))) * 1000,
    );
  const minutes = /^(\d+) ?m(?:in)? ?(\d.*s(?:ec)?)$/i.exec(cell);
  if (minutes) return Number(minutes[1]) * 60_000 + readDuration(minutes[2]!, undefined, style);
  const [amount, word] = splitUnit(cell);
  const unit = word ? unitIn(TIME_UNITS, word) : headerUnit;
  if (!unit)
    throw new InputError(word ? 'is not a duration' : 'has no unit. Name the column duration_ms or duration_s');
  return Math.round(readNumber(amount, style, unit, false));
}

export function readSize(cell: string, headerUnit: number | undefined, style: NumberStyle): number {
  const [amount, word] = splitUnit(cell);
  const unit = word ? unitIn(SIZE_UNITS, word) : headerUnit;
  if (!unit) throw new InputError(word ? 'is not a size' : 'has no unit. Name the column bytes, size_kb or size_mb');
  return Math.round(readNumber(amount, style, unit, unit === 1));
}

export function readCount(cell: string, style: NumberStyle): number {
  return readNumber(cell, style, 1, true);
}

export function readRatio(cell: string, header: string): number {
  const value = Number(cell.replace(/\s*%$/, '').replace(',', '.'));
  const ratio = cell.endsWith('%') || header.includes('%') ? value / 100 : value;
  if (!(ratio >= 0 && ratio <= 1)) throw new InputError('is not a rate. Write it as 0.85 or 85%');
  return ratio;
}
