import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DAY_MS, parseRange } from '@/app/_overview/chart/range';
import { nearestStop } from '@/app/_overview/chart/stops';
import { timeTicks } from '@/app/_overview/chart/time-axis';

const NEWEST = Date.UTC(2026, 5, 1);

describe("the chart's range", () => {
  it('counts a preset back from the newest commit', () => {
    expect(parseRange({ range: '1m' }, NEWEST)).toEqual({ choice: '1m', from: NEWEST - 30 * DAY_MS });
  });

  it('includes the whole of its last day', () => {
    const from = Date.UTC(2026, 0, 5);
    expect(parseRange({ from: '2026-01-05', to: '2026-01-05' }, NEWEST)).toEqual({
      choice: 'custom',
      from,
      to: from + DAY_MS - 1,
    });
  });

  it.each([
    { range: 'constructor' },
    { from: 'soon' },
    { from: '2026-13-45' },
    { from: '2026-02-01', to: '2026-01-01' },
  ])('is everything for %j', (query) => expect(parseRange(query, NEWEST)).toEqual({ choice: 'all' }));
});

it('has a few ticks inside any span from ten minutes to a century', () => {
  const minutes = fc.double({ min: 1, max: 7.7, noNaN: true }).map((power) => 10 ** power);
  fc.assert(
    fc.property(fc.integer({ min: 0, max: NEWEST }), minutes, (from, span) => {
      const to = from + span * 60_000;
      const times = timeTicks([from, to]).map(({ time }) => time);
      expect(times.length).toBeGreaterThan(0);
      expect(times.length).toBeLessThanOrEqual(10);
      expect(times.filter((time) => time < from || time > to)).toEqual([]);
    }),
    { seed: 1 },
  );
});

it('draws the cursor to a status change nearby, but not from afar', () => {
  const stops = [{ time: 0 }, { time: 10, point: { changeCount: 1 } }, { time: 12 }, { time: 40 }];
  expect(nearestStop(stops, 13, 5)).toBe(1);
  expect(nearestStop(stops, 35, 5)).toBe(3);
});
