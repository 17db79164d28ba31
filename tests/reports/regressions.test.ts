import { describe, expect, test } from 'vitest';
import { seededNoise } from '@/lib/reports/noise';
import { findSlowdowns } from '@/lib/reports/regressions';
import { falseAlarmsPer100, NOISES, shareCaught } from './simulation';

/** Runs of builds, each a length and a pace in seconds, with 2% noise. */
function series(...runs: [number, number][]) {
  const noise = seededNoise(5);
  return runs.flatMap(([length, seconds]) =>
    Array.from({ length }, () => seconds * 1000 * (1 + 0.02 * noise.normal())),
  );
}

describe.each(Object.entries(NOISES))('with %s noise of 15 percent', (_, factor) => {
  test.each([20, 50, 200])('a series of %i builds has under 1 false alarm per 100', (length) => {
    expect(falseAlarmsPer100(factor, length, 11)).toBeLessThan(1);
  });

  test.each([10, 20, 30, 60])('9 in 10 slowdowns of 30 percent after %i builds are flagged within 5', (history) => {
    expect(shareCaught(factor, history, 5000, 12)).toBeGreaterThanOrEqual(0.9);
  });
});

test('a lasting slowdown is flagged once, with its first build and its size', () => {
  const [slowdown, ...others] = findSlowdowns(series([30, 60], [80, 84]));
  expect(others).toEqual([]);
  expect(slowdown).toMatchObject({ earliest: 30, latest: 30, recovered: false });
  expect(slowdown!.afterMs / slowdown!.beforeMs).toBeCloseTo(1.4, 1);
});

test.each<[string, [number, number][]]>([
  [
    'too few builds before it',
    [
      [6, 60],
      [5, 120],
    ],
  ],
  [
    'a sure but small rise',
    [
      [40, 60],
      [40, 64],
    ],
  ],
  [
    'two stalled runs',
    [
      [30, 60],
      [2, 600],
      [10, 60],
    ],
  ],
  [
    'a speed-up',
    [
      [30, 60],
      [30, 30],
    ],
  ],
])('%s raises no flag', (_, runs) => {
  expect(findSlowdowns(series(...runs))).toEqual([]);
});

test('a quiet runner shows a smaller slowdown', () => {
  expect(findSlowdowns(series([30, 60], [10, 68]))).toHaveLength(1);
});

test('a slowdown is judged against the pace since the last change', () => {
  expect(findSlowdowns(series([60, 60], [20, 30], [6, 42]))).toMatchObject([{ earliest: 80 }]);
  expect(findSlowdowns(series([30, 60], [30, 80], [6, 110]))).toMatchObject([
    { earliest: 30, recovered: false },
    { earliest: 60 },
  ]);
});

test.each([4, 40])('a slowdown that is mended after %i builds has recovered', (length) => {
  expect(findSlowdowns(series([30, 60], [length, 90], [12, 60]))).toMatchObject([{ earliest: 30, recovered: true }]);
});
