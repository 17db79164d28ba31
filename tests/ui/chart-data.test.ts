import { expect, it } from 'vitest';
import { chartData } from '@/app/_overview/chart/chart-data';
import { emptyCounts } from '@/lib/status/status';

function drawnTimes(...times) {
  const point = { counts: emptyCounts(), uses: emptyCounts(), subject: '', changes: [], changeCount: 1 };
  const series = { totalCommits: times.length, points: times.map((time) => ({ ...point, time })) };
  const { domain, points } = chartData(series, [], { choice: 'all' });
  expect(domain[0]).toBe(points[0].time);
  return points.map(({ time }) => time);
}

it('gives the baseline room when a change follows it at once, and only then', () => {
  expect(drawnTimes(1000, 1001, 11_000)).toEqual([694, 1001, 11_000]);
  expect(drawnTimes(1000, 2000, 11_000)).toEqual([1000, 2000, 11_000]);
});

it('draws a lone commit in the middle', () => {
  const point = { time: 0, counts: emptyCounts(), uses: emptyCounts(), subject: '', changes: [], changeCount: 0 };
  const { domain, points } = chartData({ totalCommits: 1, points: [point] }, [], { choice: 'all' });
  expect([domain[0] + domain[1], points[0].time]).toEqual([0, 0]);
});
