// Finds lasting slowdowns in a series of like builds. It works on logarithms, since runners' noise is proportional.
import { mean, median } from './statistics';

export interface Slowdown {
  /** The index of the build that raised the flag. */
  flaggedAt: number;
  /** Noise hides the exact start: the first slow build has an index in this range. */
  earliest: number;
  latest: number;
  beforeMs: number;
  afterMs: number;
  /** Later builds came back to the old pace. */
  recovered: boolean;
}

/** The newest builds are tested against those before them. */
export const WINDOW = 5;
export const MIN_BASELINE = 10;
const MAX_BASELINE = 60;
/** A window is slow when it meets either pair: a rise, and how many standard errors that is. The second serves quiet runners. */
const BARS = [
  { effect: Math.log(1.16), score: 2 },
  { effect: Math.log(1.1), score: 4 },
];
/** A speed-up raises no flag, but a sure one becomes the baseline. */
const FASTER = { effect: Math.log(1.1), score: 4 };
/** A slowdown that holds for this many more builds becomes the baseline. */
const SETTLED = 12;
/** No build counts as further from its neighbours than this many standard deviations, so one stall proves nothing. */
const CLIP = 3;
const MIN_SPREAD = 0.01;
/** Scales a median absolute deviation to a standard deviation. */
const MAD_TO_SD = 1.4826;
/** Starts whose log-likelihood is within this of the best are all plausible. */
const PLAUSIBLE = 2;

interface Level {
  centre: number;
  spread: number;
  size: number;
}

function pulledIn(logs: number[], spread: number): number[] {
  const middle = median(logs);
  return logs.map((value) => Math.min(middle + CLIP * spread, Math.max(middle - CLIP * spread, value)));
}

/** A mean and deviation with outliers pulled in: nearly as exact as the plain ones, and as robust as the median. */
function levelOf(logs: number[]): Level {
  const middle = median(logs);
  const pulled = pulledIn(logs, MAD_TO_SD * median(logs.map((value) => Math.abs(value - middle))));
  const centre = mean(pulled);
  const variance = pulled.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (logs.length - 1);
  return { centre, spread: Math.max(MIN_SPREAD, Math.sqrt(variance)), size: logs.length };
}

function riseOf(logs: number[], { centre, spread }: Level): number {
  return mean(pulledIn(logs, spread)) - centre;
}

/** The range of likely starts for a change of `rise` that had begun by `end`. */
function locate(logs: number[], from: number, end: number, level: Level, rise: number): [number, number] {
  const likelihoods: number[] = [];
  for (let start = end, sum = 0; start >= from; start--) {
    const share = Math.min(2, Math.max(-1, (logs[start]! - level.centre) / rise));
    likelihoods.unshift((sum += (share - 0.5) * (rise / level.spread) ** 2));
  }
  const best = Math.max(...likelihoods);
  const plausible = (likelihood: number) => likelihood >= best - PLAUSIBLE;
  return [from + likelihoods.findIndex(plausible), from + likelihoods.findLastIndex(plausible)];
}

/** Replays the series, oldest build first. Whether a build raises a flag never depends on those after it. */
export function findSlowdowns(durationsMs: number[]): Slowdown[] {
  const logs = durationsMs.map((ms) => Math.log(Math.max(ms, 1)));
  const flags: { slowdown: Slowdown; isBack(logs: number[]): boolean }[] = [];
  let baselineStart = 0;
  for (let end = 0; end < logs.length; end++) {
    const start = end - WINDOW + 1;
    if (start - baselineStart < MIN_BASELINE) continue;
    const level = levelOf(logs.slice(Math.max(baselineStart, start - MAX_BASELINE), start));
    const window = logs.slice(start, end + 1);
    const rise = riseOf(window, level);
    const score = rise / level.spread / Math.sqrt(1 / WINDOW + 1 / level.size);
    if (-rise >= FASTER.effect && -score >= FASTER.score)
      baselineStart = locate(logs, start - WINDOW, end, level, rise)[1];
    const most = median(window) - level.centre;
    if (!BARS.some((bar) => rise >= bar.effect && score >= bar.score && most >= bar.effect / 2)) continue;

    const flaggedAt = end;
    const isBack = (later: number[]) =>
      later.length >= WINDOW && riseOf(later, level) < Math.min(rise / 2, Math.log(1.1));
    let recovered = false;
    while (!recovered && end < Math.min(flaggedAt + SETTLED, logs.length - 1))
      recovered = isBack(logs.slice(flaggedAt + 1, ++end + 1));
    const [earliest, latest] = locate(
      logs,
      start - WINDOW,
      recovered ? flaggedAt : Math.min(end, flaggedAt + WINDOW),
      level,
      rise,
    );
    const afterMs = Math.exp(
      level.centre +
        (recovered || end === flaggedAt ? rise : riseOf(logs.slice(Math.min(latest, flaggedAt - 2), end + 1), level)),
    );
    flags.push({
      slowdown: { flaggedAt, earliest, latest, beforeMs: Math.exp(level.centre), afterMs, recovered },
      isBack,
    });
    if (!recovered) baselineStart = latest;
  }
  // One that became the baseline may still have been mended since.
  return flags.map(({ slowdown, isBack }, index) => {
    const since = logs.slice(slowdown.flaggedAt + 1, flags[index + 1]?.slowdown.earliest);
    return { ...slowdown, recovered: slowdown.recovered || isBack(since.slice(-2 * WINDOW)) };
  });
}
