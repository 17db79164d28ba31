// Finds lasting slowdowns in a series of like builds. It works on logarithms, since runners' noise is proportional.
import { levelOf, locate, riseOf, type Level } from './level';
import { median } from './statistics';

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
const MIN_BASELINE = 10;
const MAX_BASELINE = 60;
/** From this many builds on, the old pace is known well. */
const FULL_BASELINE = 30;
/** A speed-up raises no flag, but a sure one becomes the baseline. */
const FASTER = { effect: Math.log(1.1), score: 4 };
/** A slowdown that holds for this many more builds becomes the baseline. */
const SETTLED = 12;

/** A window of builds, the level before it, and how far it rose from that. */
interface Shift {
  end: number;
  level: Level;
  rise: number;
}

/**
 * A slow window clears either bar: a rise, and its size in standard errors. The second serves quiet runners. The first
 * is lower while the baseline is short, paid for by the false alarms that its first, untested builds could not raise.
 */
function barsFor({ size }: Level): { effect: number; score: number }[] {
  const youth = Math.max(0, (FULL_BASELINE - size) / (FULL_BASELINE - MIN_BASELINE));
  return [
    { effect: Math.log(1.16 - 0.01 * youth), score: 2 - 0.5 * youth },
    { effect: Math.log(1.1), score: 4 },
  ];
}

function startsOf(logs: number[], { end, level, rise }: Shift, upTo = end): [number, number] {
  return locate(logs, end - 2 * WINDOW + 1, upTo, level, rise);
}

function isBack(later: number[], { level, rise }: Shift): boolean {
  return later.length >= WINDOW && riseOf(later, level) < Math.min(rise / 2, Math.log(1.1));
}

/** Follows a flagged window until builds come back or the new pace has settled, at the build `last`. */
function follow(logs: number[], shift: Shift): { slowdown: Slowdown; last: number } {
  const { end: flaggedAt, level } = shift;
  let last = flaggedAt;
  let recovered = false;
  while (!recovered && last < Math.min(flaggedAt + SETTLED, logs.length - 1)) {
    last += 1;
    recovered = isBack(logs.slice(flaggedAt + 1, last + 1), shift);
  }
  const lastSlow = recovered ? flaggedAt : last;
  const [earliest, latest] = startsOf(logs, shift, Math.min(lastSlow, flaggedAt + WINDOW));
  // A flag can go up at the third slow build, so that many are always counted.
  const rise = riseOf(logs.slice(Math.min(latest, flaggedAt - 2), lastSlow + 1), level);
  const [beforeMs, afterMs] = [Math.exp(level.centre), Math.exp(level.centre + rise)];
  return { slowdown: { flaggedAt, earliest, latest, beforeMs, afterMs, recovered }, last };
}

/** Replays the series, oldest build first. Whether a build raises a flag never depends on those after it. */
export function findSlowdowns(durationsMs: number[]): Slowdown[] {
  const logs = durationsMs.map((ms) => Math.log(Math.max(ms, 1)));
  const flags: { slowdown: Slowdown; shift: Shift }[] = [];
  let baselineStart = 0;
  for (let end = 0; end < logs.length; end++) {
    const start = end - WINDOW + 1;
    if (start - baselineStart < MIN_BASELINE) continue;
    const level = levelOf(logs.slice(Math.max(baselineStart, start - MAX_BASELINE), start));
    const window = logs.slice(start, end + 1);
    const shift = { end, level, rise: riseOf(window, level) };
    const score = shift.rise / level.spread / Math.sqrt(1 / WINDOW + 1 / level.size);
    const middle = median(window) - level.centre;
    if (-shift.rise >= FASTER.effect && -score >= FASTER.score) {
      baselineStart = startsOf(logs, shift)[1];
    } else if (
      barsFor(level).some((bar) => shift.rise >= bar.effect && score >= bar.score && middle >= bar.effect / 2)
    ) {
      const { slowdown, last } = follow(logs, shift);
      flags.push({ slowdown, shift });
      if (!slowdown.recovered) baselineStart = slowdown.latest;
      end = last;
    }
  }
  // One that became the baseline may still have been mended since.
  return flags.map(({ slowdown, shift }, index) => {
    const since = logs.slice(slowdown.flaggedAt + 1, flags[index + 1]?.slowdown.earliest);
    return { ...slowdown, recovered: slowdown.recovered || isBack(since.slice(-2 * WINDOW), shift) };
  });
}
