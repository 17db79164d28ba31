// What a header cell means, however a team spelled it.

export const TIME_UNITS: Record<string, number> = {
  ms: 1,
  millis: 1,
  msec: 1,
  milliseconds: 1,
  s: 1e3,
  sec: 1e3,
  secs: 1e3,
  second: 1e3,
  seconds: 1e3,
  m: 6e4,
  min: 6e4,
  mins: 6e4,
  minute: 6e4,
  minutes: 6e4,
  h: 36e5,
};
export const SIZE_UNITS: Record<string, number> = {
  b: 1,
  bytes: 1,
  kb: 1e3,
  mb: 1e6,
  gb: 1e9,
  kib: 2 ** 10,
  mib: 2 ** 20,
};

const NAMES = {
  duration:
    /^(total|wall|wallclock|metro|js)?(build|bundle|bundling|export)?(duration|time|timing|elapsed|elapsedtime|wall)?$/,
  size: /^(js)?(bundle|output|total)?(size)?$/,
  modules: /^(numberof|num|total)?(modules|modulecount)$/,
  date: /^(build|commit|run)?(date|datetime|timestamp|day|when|createdat|measuredat|committedat|startedat)$/,
  commit: /^(git)?(commit|sha|hash|rev|revision)(sha|hash|id)?$/,
  branch: /^(git)?(branch|ref)$/,
  run: /^(ci)?(run|job|pipeline)(id|number|no)?$|^build(id|number|no)$/,
  runner: /^(runner|machine|agent)$/,
  variant: /^(variant|experiment)$/,
  platform: /^(platform|os|target)$/,
  app: /^(app|application)$/,
  cache: /^cache(state)?$/,
  hitRate: /^(cache)?hitrate$/,
  ok: /^(ok|success|succeeded|passed|status|result|outcome)$/,
  dev: /^(dev|mode|configuration)$/,
};

export type Field = keyof typeof NAMES;

export interface Column {
  index: number;
  header: string;
  /** What one of the header's unit is worth in milliseconds or bytes. */
  unit: number | undefined;
}

export type Columns = Partial<Record<Field, Column>>;

export function unitIn(units: Record<string, number>, word: string): number | undefined {
  return Object.hasOwn(units, word) ? units[word] : undefined;
}

function meaningOf(header: string): { field: Field; unit?: number } | null {
  const words = header
    .slice(0, 80)
    .replace(/([a-z])(Ms|Sec|Seconds|Bytes|[KM]i?B)\b/, '$1 $2')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  if (!words) return null;
  const stem = words.slice(0, -1).join('').replace(/in$/, '');
  const time = unitIn(TIME_UNITS, words.at(-1)!);
  if (time && NAMES.duration.test(stem)) return { field: 'duration', unit: time };
  const size = unitIn(SIZE_UNITS, words.at(-1)!);
  if (size && NAMES.size.test(stem)) return { field: 'size', unit: size };
  const name = words.join('');
  if (name === 'durationms') return { field: 'duration', unit: 1 };
  // With no unit and no noun, these name the build and not a figure of it.
  if (/^(total|metro|js)?(build|bundle|export|output)?$/.test(name)) return null;
  const field = (Object.keys(NAMES) as Field[]).find((candidate) => NAMES[candidate].test(name));
  return field ? { field } : null;
}

/** Null when the row is not a header of timings or sizes. Columns that mean nothing to us are ignored. */
export function columnsOf(row: string[]): Columns | null {
  const columns: Columns = {};
  row.forEach((header, index) => {
    const meaning = meaningOf(header);
    if (!meaning) return;
    const rival = columns[meaning.field];
    // Beside "Duration", a plain "Time" is the time of day.
    const outranks = rival && !rival.unit && (meaning.unit || /^time$/i.test(rival.header));
    if (!rival || outranks) columns[meaning.field] = { index, header, unit: meaning.unit };
  });
  return columns.duration || columns.size ? columns : null;
}
