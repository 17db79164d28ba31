// One locale and UTC, so that the server and the browser write the same text.
const NUMBER = new Intl.NumberFormat('en-US');
const DAY = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });
const RELATIVE = new Intl.RelativeTimeFormat('en-US');

export type Instant = Date | string | number;

export function formatNumber(value: number): string {
  return NUMBER.format(value);
}

export function formatDate(date: Instant): string {
  return DAY.format(new Date(date));
}

const UNITS = [
  ['year', 365 * 86_400_000],
  ['month', 30.5 * 86_400_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

export function formatAgo(date: Instant, now: number): string {
  const distance = new Date(date).getTime() - now;
  const unit = UNITS.find(([, size]) => Math.abs(distance) >= size);
  return unit ? RELATIVE.format(Math.trunc(distance / unit[1]), unit[0]) : 'just now';
}

export function shortCommit(commit: string): string {
  return commit.slice(0, 7);
}
