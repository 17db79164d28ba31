import { describe, expect, it } from 'vitest';
import { forecastFinish } from '@/lib/progress/forecast';
import { emptyCounts } from '@/lib/status/status';

const WEEK = 7 * 86_400_000;
const NOW = Date.UTC(2026, 5, 1);

/** A history in which each week, up to now, finished the given number of packages and left `remaining`. */
function forecastFor(weeks, remaining, now = NOW) {
  let left = remaining + weeks.reduce((sum, count) => sum + count, 0);
  const point = (time) => ({ time, counts: { ...emptyCounts(), pending: left } });
  const points = [point(NOW - weeks.length * WEEK)];
  weeks.forEach((count, week) => {
    left -= count;
    points.push(point(NOW - (weeks.length - week - 0.5) * WEEK));
  });
  return forecastFinish(points, remaining, now);
}

describe('the finish forecast', () => {
  it('is exact at a steady pace', () => {
    expect(forecastFor(Array(12).fill(2), 10)).toEqual({
      kind: 'range',
      earliest: NOW + 5 * WEEK,
      latest: NOW + 5 * WEEK,
      weeks: 12,
      finished: 24,
    });
  });

  it('widens around the average when the pace is uneven, and is the same each time', () => {
    const weeks = [0, 0, 6, 0, 0, 0, 5, 0, 1, 0, 0, 0];
    const forecast = forecastFor(weeks, 10);
    expect(forecast.earliest).toBeLessThan(NOW + 7 * WEEK);
    expect(forecast.latest).toBeGreaterThan(NOW + 15 * WEEK);
    expect(forecastFor(weeks, 10)).toEqual(forecast);
  });

  it('follows the recent pace, and looks further back only when that is too thin', () => {
    expect(forecastFor([...Array(14).fill(9), ...Array(12).fill(1)], 4)).toMatchObject({ weeks: 12, finished: 12 });
    expect(forecastFor([...Array(14).fill(1), ...Array(12).fill(0)], 4)).toMatchObject({ weeks: 26, finished: 14 });
  });

  it.each([
    ['a short history', [3, 3, 3], 5, /needs 4 weeks/],
    ['no progress', Array(30).fill(0), 5, /has not fallen in the last 26 weeks/],
    ['one burst', [0, 0, 0, 20, 0, 0], 5, /Only 1 of the last 6 weeks/],
    ['growing scope', [1, -2, 1, -2, 1, 0], 5, /added as fast/],
    ['a far end', [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0], 400, /over three years/],
  ])('gives none for %s', (_name, weeks, remaining, reason) => {
    expect(forecastFor(weeks, remaining)).toEqual({ kind: 'none', reason: expect.stringMatching(reason) });
  });

  it('gives none for a repository that has been quiet since', () => {
    expect(forecastFor(Array(12).fill(2), 10, NOW + 52 * WEEK).kind).toBe('none');
  });

  it('has nothing to forecast when no package is left, or there is no history', () => {
    expect(forecastFinish([], 0, NOW)).toEqual({ kind: 'done' });
    expect(forecastFinish([], 3, NOW).kind).toBe('none');
  });

  it('holds the true finish about 8 times in 10', () => {
    let seed = 7;
    const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
    const week = () => [0, 0, 0, 1, 1, 2, 4][Math.floor(random() * 7)];
    const outcomes = Array.from({ length: 200 }, () => {
      const forecast = forecastFor(Array.from({ length: 12 }, week), 15);
      let finish = NOW;
      for (let left = 15; left > 0; left -= week()) finish += WEEK;
      return forecast.kind === 'range' ? finish >= forecast.earliest && finish <= (forecast.latest ?? Infinity) : null;
    }).filter((held) => held !== null);
    const share = outcomes.filter(Boolean).length / outcomes.length;
    expect(share).toBeGreaterThan(0.7);
    expect(share).toBeLessThan(0.9);
  });
});
