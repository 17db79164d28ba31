import type { Stage } from '@/lib/status/stage';
import { progressOf, type StatusCounts } from '@/lib/status/status';

const WEEK_MS = 7 * 86_400_000;
/** The longer window is tried only when the shorter has too little in it. */
export const WINDOW_WEEKS = [12, 26] as const;
export const MIN_WEEKS = 4;
export const MIN_ACTIVE_WEEKS = 3;
export const TRIALS = 1000;
const HORIZON_WEEKS = 3 * 52;

export interface PacePoint {
  time: number;
  counts: StatusCounts;
  /** Groups of native settings that are open. Each weighs as much as a package. */
  openJobs?: number;
  /** Absent under the rules of release 0.1. */
  stage?: Stage;
}

export type Forecast =
  | { kind: 'done' }
  | { kind: 'none'; reason: string }
  | {
      kind: 'range';
      /** Epoch milliseconds. Eight in ten trials finish between the two; `latest` is null past the horizon. */
      earliest: number;
      latest: number | null;
      weeks: number;
      /** The net fall in packages and jobs to go, over those weeks. */
      finished: number;
    };

/** The moments at which the forecast reads the history, oldest first. */
export function forecastTimes(now: number): number[] {
  const weeks = Math.max(...WINDOW_WEEKS);
  return Array.from({ length: weeks + 1 }, (_, index) => now - (weeks - index) * WEEK_MS);
}

/** How far "to go" fell in each whole week that the history covers. New work and steps back count against it. */
function weeklyPace(points: readonly PacePoint[], now: number): number[] {
  const weekly = forecastTimes(now).flatMap((time) => points.findLast((point) => point.time <= time) ?? []);
  const toGo = ({ counts, openJobs = 0 }: PacePoint): number => progressOf(counts).remaining + openJobs;
  return weekly.flatMap((point, week) => {
    const before = weekly[week - 1];
    // A week in which the rules changed says nothing of the team's pace.
    return before && (before.stage === undefined) === (point.stage === undefined) ? toGo(before) - toGo(point) : [];
  });
}

/** Seeded (Park and Miller), so that a reload shows the same range. */
function sampler(): <Item>(items: readonly Item[]) => Item {
  let state = 20_250_101;
  return (items) => {
    state = (state * 48_271) % 2_147_483_647;
    return items[Math.floor((state / 2_147_483_647) * items.length)]!;
  };
}

/** Weeks to finish in each trial, ascending. */
function simulate(pace: readonly number[], remaining: number): number[] {
  const pick = sampler();
  const trials = Array.from({ length: TRIALS }, () => {
    // A few weeks are a rough guide to the true pace, so each trial first redraws the weeks that it draws from.
    const likeWeeks = pace.map(() => pick(pace));
    let left = remaining;
    for (let week = 1; week <= HORIZON_WEEKS; week++) {
      left -= pick(likeWeeks);
      if (left <= 0) return week;
    }
    return HORIZON_WEEKS + 1;
  });
  return trials.sort((a, b) => a - b);
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const activeWeeks = (pace: readonly number[]): number => pace.filter((finished) => finished > 0).length;

/** When `remaining` packages and jobs are likely to be done, from points of the history, oldest first. */
export function forecastFinish(points: readonly PacePoint[], remaining: number, now: number): Forecast {
  if (remaining === 0) return { kind: 'done' };
  const none = (reason: string): Forecast => ({ kind: 'none', reason });
  const known = weeklyPace(points, now);
  if (known.length < MIN_WEEKS) return none(`It needs ${MIN_WEEKS} weeks of history.`);

  const pace = WINDOW_WEEKS.map((weeks) => known.slice(-weeks)).find(
    (weeks) => activeWeeks(weeks) >= MIN_ACTIVE_WEEKS && sum(weeks) > 0,
  );
  if (!pace) {
    const active = activeWeeks(known);
    const span = `the last ${known.length} weeks`;
    if (active === 0) return none(`The number to go has not fallen in ${span}.`);
    if (active < MIN_ACTIVE_WEEKS) return none(`Only ${active} of ${span} saw progress; it needs ${MIN_ACTIVE_WEEKS}.`);
    return none(`Work was added as fast as it was finished in ${span}.`);
  }

  const trials = simulate(pace, remaining);
  const weeksAt = (share: number): number => trials[Math.floor(share * TRIALS)]!;
  if (weeksAt(0.5) > HORIZON_WEEKS) return none('At the recent pace the end is over three years away.');
  return {
    kind: 'range',
    earliest: now + weeksAt(0.1) * WEEK_MS,
    latest: weeksAt(0.9) > HORIZON_WEEKS ? null : now + weeksAt(0.9) * WEEK_MS,
    weeks: pace.length,
    finished: sum(pace),
  };
}
