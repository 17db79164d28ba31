import { beforeEach, expect, test } from 'vitest';
import type { HistoryPoint } from '@/lib/scan/schema';
import { emptyCounts } from '@/lib/status/status';
import { appendPoints } from '@/lib/store/history/append';
import { listStatusChanges } from '@/lib/store/history/changes';
import { findPoint, lastPoint } from '@/lib/store/history/points';
import { reconcileHistory } from '@/lib/store/history/reconcile';
import { historySeries } from '@/lib/store/history/series';
import { stateAt } from '@/lib/store/history/state';
import { createProject } from '@/lib/store/projects';
import { useScratchDatabase } from '../support/database';
import { shaOf } from './scan-documents';

useScratchDatabase();
let id: number;
beforeEach(async () => void ({ id } = await createProject({ name: 'App' })));

const timeOf = (n: number) => Date.UTC(2020, 0, 1, n);
const pointOf = (n: number, extra: Partial<HistoryPoint> = {}): HistoryPoint => ({
  commit: shaOf(n),
  date: new Date(timeOf(n)).toISOString(),
  author: 'Engineer A',
  subject: `Commit ${n}`,
  counts: { ...emptyCounts(), migrated: n },
  uses: emptyCounts(),
  changes: [],
  useChanges: [],
  ...extra,
});
const change = (name: string, from: string | null, to: string | null) =>
  ({ name, from, to }) as HistoryPoint['changes'][0];

const story = [
  pointOf(0, {
    changes: [change('a', null, 'pending'), change('b', null, 'compatible')],
    useChanges: [{ name: 'a', uses: 4 }],
  }),
  pointOf(1, { changes: [change('a', 'pending', 'shimmed')] }),
  pointOf(2, { useChanges: [{ name: 'a', uses: 1 }] }),
  pointOf(3, { changes: [change('a', 'shimmed', 'blocked'), change('b', 'compatible', null)] }),
];

test('the state at any commit is replayed from changes', async () => {
  await appendPoints(id, story.slice(0, 2));
  await appendPoints(id, story.slice(2));
  expect(await stateAt(id, 1)).toEqual([
    { name: 'a', status: 'shimmed', uses: 4 },
    { name: 'b', status: 'compatible', uses: 0 },
  ]);
  expect(await stateAt(id, 3)).toEqual([{ name: 'a', status: 'blocked', uses: 1 }]);
});

test('the feed is newest first, paged, and leaves the baseline to the timelines', async () => {
  await appendPoints(id, story);
  expect(await listStatusChanges(id)).toHaveLength(3);
  expect(await listStatusChanges(id, { limit: 2, offset: 1 })).toMatchObject([
    { name: 'b', position: 3 },
    { name: 'a', position: 1 },
  ]);
  expect(await listStatusChanges(id, { beforeTime: timeOf(3) })).toMatchObject([{ position: 1 }]);
  expect((await listStatusChanges(id, { name: 'a', after: -1 })).map(({ to, backwards }) => [to, backwards])).toEqual([
    ['blocked', true],
    ['shimmed', false],
    ['pending', false],
  ]);
});

test('a commit is found by a prefix, which is never a pattern', async () => {
  await appendPoints(id, story);
  expect((await findPoint(id, shaOf(2).slice(0, 7).toUpperCase()))?.position).toBe(2);
  for (const text of ['', '%%%%', '____', "' OR 1"]) expect(await findPoint(id, text)).toBeNull();
});

test('times never go back, and a date in the future drags nothing with it', async () => {
  const dates = ['2020-01-05', '2020-01-01', '2999-01-01', '2020-01-06'].map((day) => `${day}T00:00:00.000Z`);
  await appendPoints(
    id,
    dates.map((date, n) => pointOf(n, { date })),
  );
  const { points } = await historySeries(id);
  expect(points.map(({ date }) => date)).toEqual(dates);
  expect(points.map(({ time }) => new Date(time).getUTCDate())).toEqual([5, 5, 5, 6]);
});

test('any text in a commit comes back as text', async () => {
  const subject = `'); DROP TABLE Point; -- "\\ ✓`;
  await appendPoints(id, [pointOf(0, { subject, author: `${'x'.repeat(199)}😀` })]);
  expect(await lastPoint(id)).toMatchObject({ subject, author: `${'x'.repeat(199)}\ufffd` });
});

test('a long history is thinned to a small series that keeps its ends and its steps backwards', async () => {
  const changesAt = (n: number) => {
    if (n === 12_345) return [change('a', 'migrated', 'pending')];
    return n % 20 === 0 ? [change(`p${n % 500}`, 'pending', 'shimmed')] : [];
  };
  await appendPoints(
    id,
    Array.from({ length: 30_000 }, (_, n) => pointOf(n, { changes: changesAt(n) })),
  );

  const whole = await historySeries(id);
  expect(whole).toMatchObject({ commits: 30_000, thinned: true });
  expect(JSON.stringify(whole).length).toBeLessThan(150_000);
  expect([whole.points[0]!.position, whole.points.at(-1)!.position]).toEqual([0, 29_999]);
  expect(whole.points.filter(({ backwards }) => backwards)).toMatchObject([{ position: 12_345 }]);

  const range = await historySeries(id, { from: timeOf(1001), to: timeOf(2000) });
  expect(range).toMatchObject({ commits: 1001, totalCommits: 30_000, thinned: false });
  expect(range.points.filter(({ changeCount }) => changeCount > 0)).toHaveLength(51);
  expect((await historySeries(id, { to: 0 })).points).toEqual([]);
});

test('a history is kept up to a fork, and not at all when what computed it has changed', async () => {
  await reconcileHistory(id, [], 'v1');
  await appendPoints(id, story);
  expect(await reconcileHistory(id, [0, 1, 2, 3, 4].map(shaOf), 'v1')).toBe(4);
  expect(await reconcileHistory(id, [0, 1, 'x'].map(shaOf), 'v1')).toBe(2);
  expect(await listStatusChanges(id)).toHaveLength(1);
  expect(await reconcileHistory(id, [0, 1].map(shaOf), 'v2')).toBe(0);
  expect(await lastPoint(id)).toBeNull();
});
