// Robust statistics of the logarithms of build times.
import { mean, median } from './statistics';

/** No build counts as further from its neighbours than this many standard deviations, so one stall proves nothing. */
const CLIP = 3;
const MIN_SPREAD = 0.01;
/** Scales a median absolute deviation to a standard deviation. */
const MAD_TO_SD = 1.4826;
/** Starts whose log-likelihood is within this of the best are all plausible. */
const PLAUSIBLE = 2;

export interface Level {
  centre: number;
  spread: number;
  size: number;
}

function pulledIn(logs: number[], spread: number): number[] {
  const middle = median(logs);
  return logs.map((value) => Math.min(middle + CLIP * spread, Math.max(middle - CLIP * spread, value)));
}

/** A mean and deviation with outliers pulled in: nearly as exact as the plain ones, and as robust as the median. */
export function levelOf(logs: number[]): Level {
  const middle = median(logs);
  const pulled = pulledIn(logs, MAD_TO_SD * median(logs.map((value) => Math.abs(value - middle))));
  const centre = mean(pulled);
  const variance = pulled.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (logs.length - 1);
  return { centre, spread: Math.max(MIN_SPREAD, Math.sqrt(variance)), size: logs.length };
}

export function riseOf(logs: number[], { centre, spread }: Level): number {
  return mean(pulledIn(logs, spread)) - centre;
}

/** The range of likely starts for a change of `rise` that had begun by `end`. */
export function locate(logs: number[], from: number, end: number, level: Level, rise: number): [number, number] {
  const likelihoods: number[] = [];
  for (let start = end, sum = 0; start >= from; start--) {
    const share = Math.min(2, Math.max(-1, (logs[start]! - level.centre) / rise));
    likelihoods.unshift((sum += (share - 0.5) * (rise / level.spread) ** 2));
  }
  const best = Math.max(...likelihoods);
  const plausible = (likelihood: number) => likelihood >= best - PLAUSIBLE;
  return [from + likelihoods.findIndex(plausible), from + likelihoods.findLastIndex(plausible)];
}
