import type { Domain } from './chart-data';
import { DAY_MS } from './range';

/** The plot's insets in pixels. Both panes and the cursor share them, which is what lines them up. */
export const PLOT = { left: 40, right: 0 } as const;

const HOUR_MS = 3_600_000;
const FIXED_STEPS = [HOUR_MS / 60, HOUR_MS / 6, HOUR_MS, 6 * HOUR_MS, DAY_MS, 2 * DAY_MS, 7 * DAY_MS, 14 * DAY_MS];
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60];
const MOST_TICKS = 9;

export function shareOf(time: number, [from, to]: Domain): number {
  return (time - from) / (to - from);
}

const label = (time: number, options: Intl.DateTimeFormatOptions): string =>
  new Date(time).toLocaleString('en-US', { ...options, timeZone: 'UTC' });

/** Ticks on round hours, days or months. */
export function timeTicks([from, to]: Domain): { time: number; label: string }[] {
  const gap = (to - from) / MOST_TICKS;
  const ticks = [];
  const step = FIXED_STEPS.find((size) => size >= gap);
  if (step) {
    for (let time = Math.ceil(from / step) * step; time <= to; time += step) {
      const clock = new Date(time).toISOString().slice(11, 16);
      const day = label(time, { month: 'short', day: 'numeric', year: step >= 7 * DAY_MS ? 'numeric' : undefined });
      ticks.push({ time, label: time % DAY_MS ? clock : day });
    }
    return ticks;
  }
  const wanted = gap / (30 * DAY_MS);
  const months = MONTH_STEPS.find((size) => size >= wanted) ?? 12 * Math.ceil(wanted / 12);
  const year = new Date(from).getUTCFullYear();
  for (let month = 0; Date.UTC(year, month) <= to; month += months) {
    const time = Date.UTC(year, month);
    if (time >= from) ticks.push({ time, label: label(time, { month: 'short', year: 'numeric' }) });
  }
  return ticks;
}
