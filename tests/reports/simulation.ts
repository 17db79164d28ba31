import { seededNoise, type Noise } from '@/lib/reports/noise';
import { findSlowdowns } from '@/lib/reports/regressions';

/** Each has a standard deviation of 15%. */
export const NOISES: Record<string, (noise: Noise) => number> = {
  normal: (noise) => Math.max(0.3, 1 + 0.15 * noise.normal()),
  'log-normal': (noise) => Math.exp(0.15 * noise.normal()),
  uniform: (noise) => 1 + 0.15 * Math.sqrt(3) * (2 * noise.uniform() - 1),
};

/** Over 30,000 steady builds, in series of `length`. */
export function falseAlarmsPer100(factor: (noise: Noise) => number, length: number, seed: number) {
  const series = 30_000 / length;
  const noise = seededNoise(seed);
  let alarms = 0;
  for (let index = 0; index < series; index++) {
    alarms += findSlowdowns(Array.from({ length }, () => 60_000 * factor(noise))).length;
  }
  return (alarms / (series * length)) * 100;
}

/** The share of 30% slowdowns, each after `history` steady builds, that are flagged by their fifth build. */
export function shareCaught(factor: (noise: Noise) => number, history: number, trials: number, seed: number) {
  const noise = seededNoise(seed);
  let caught = 0;
  for (let trial = 0; trial < trials; trial++) {
    const builds = Array.from(
      { length: history + 5 },
      (_, index) => 60_000 * (index < history ? 1 : 1.3) * factor(noise),
    );
    if (
      findSlowdowns(builds).some(
        ({ flaggedAt, recovered }) => flaggedAt >= history || (!recovered && flaggedAt >= history - 5),
      )
    )
      caught += 1;
  }
  return caught / trials;
}
