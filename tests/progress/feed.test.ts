import { expect, it } from 'vitest';
import { scanSchema } from '@/lib/scan/schema';
import { emptyCounts } from '@/lib/status/status';
import { appendPoints } from '@/lib/store/history/append';
import { readFeed } from '@/lib/store/progress/feed';
import { createProject } from '@/lib/store/projects';
import { saveScan } from '@/lib/store/scans/save-scan';
import { addComment } from '@/lib/store/team/comments';
import { useScratchDatabase } from '../support/database';

useScratchDatabase();

const NAMES = ['a', 'b', 'c'];
const HOUR = 3_600_000;

const point = (commit, time, names, from, to) => ({
  ...{ commit, date: new Date(time).toISOString(), author: 'Engineer A', subject: commit },
  ...{ counts: emptyCounts(), uses: emptyCounts(), useChanges: [] },
  changes: names.map((name) => ({ name, from, to })),
});

/** Two commits that share a time, then three comments, then a commit dated after them. */
async function projectWithActivity() {
  const { id } = await createProject({ name: 'App' });
  const packages = NAMES.map((name) => ({ name, status: 'pending', uses: [], findings: [] }));
  await saveScan(id, scanSchema.parse({ formatVersion: 1, commit: null, packages, findings: [] }));
  const now = Date.now();
  await appendPoints(id, [
    point('baseline', now - 2 * HOUR, NAMES, null, 'pending'),
    point('shim', now - HOUR, NAMES, 'pending', 'shimmed'),
    point('break', now - HOUR, ['a'], 'shimmed', 'blocked'),
    point('mend', now + HOUR, ['a'], 'blocked', 'shimmed'),
  ]);
  for (const name of NAMES) await addComment(id, { id: null, name: 'Lead', admin: true }, name, 'Seen');
  return id;
}

const lines = (entries) =>
  entries.flatMap((entry) =>
    entry.kind === 'team' ? entry.activity.summary : entry.changes.map(({ commit, name }) => `${commit} ${name}`),
  );

const EVERYTHING = [
  'mend a',
  'commented on c',
  'commented on b',
  'commented on a',
  'break a',
  'shim a',
  'shim b',
  'shim c',
];

it('merges commits and the team by time, with one entry for each commit', async () => {
  const { entries, next } = await readFeed(await projectWithActivity(), { limit: 50 });
  expect(lines(entries)).toEqual(EVERYTHING);
  expect(entries).toHaveLength(6);
  expect(next).toBeNull();
});

it.each([1, 2, 3, 8])('loses and repeats nothing in pages of %i', async (limit) => {
  const id = await projectWithActivity();
  const seen = [];
  let cursor;
  do {
    const page = await readFeed(id, { limit, cursor });
    expect(page.entries).not.toEqual([]);
    seen.push(...lines(page.entries));
    cursor = page.next;
  } while (cursor);
  expect(seen).toEqual(EVERYTHING);
});

it('follows one package back to the baseline, or one source alone', async () => {
  const id = await projectWithActivity();
  const read = async (query) => lines((await readFeed(id, { limit: 50, ...query })).entries);
  expect(await read({ name: 'b' })).toEqual(['commented on b', 'shim b', 'baseline b']);
  expect(await read({ only: 'team' })).toEqual(EVERYTHING.slice(1, 4));
  expect(await read({ only: 'code' })).toEqual(['mend a', ...EVERYTHING.slice(4)]);
});

it('says when its limit falls inside a commit', async () => {
  const id = await projectWithActivity();
  const cuts = async (limit) =>
    (await readFeed(id, { limit, only: 'code' })).entries.map((entry) => 'cutShort' in entry);
  expect(await cuts(2)).toEqual([false, false]);
  expect(await cuts(4)).toEqual([false, false, true]);
  expect(await cuts(5)).toEqual([false, false, false]);
});
