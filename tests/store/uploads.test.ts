import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import type { Scan } from '@/lib/scan/schema';
import { STATUSES } from '@/lib/status/status';
import { listStatusChanges } from '@/lib/store/history/changes';
import { historySeries } from '@/lib/store/history/series';
import { stateAt } from '@/lib/store/history/state';
import { createProject, updateProject } from '@/lib/store/projects';
import { acceptUpload } from '@/lib/store/scans/accept-upload';
import { latestScan } from '@/lib/store/scans/latest-scan';
import { findPackage, listPackageRows } from '@/lib/store/scans/packages';
import { useScratchDatabase } from '../support/database';
import { scanOf, shaOf, type Statuses } from './scan-documents';

useScratchDatabase();
let id: number;
beforeEach(async () => void ({ id } = await createProject({ name: 'App' })));

const upload = async (scan: Scan) => (await acceptUpload(id, scan)).placement;
const statuses = async () => Object.fromEntries((await listPackageRows(id)).map((row) => [row.name, row.status]));
const subjects = async () => (await historySeries(id)).points.map(({ subject }) => subject.replace('Commit ', ''));
const shallow = { partialHistory: true, ancestors: [] };

describe('order', () => {
  const trialMerge = (extra) => {
    const scan = scanOf([1, 'main', 'merge'], { a: 'migrated' }, { branch: 'develop', day: 9, ...extra });
    return { ...scan, head: { ...scan.head, subject: extra.subject ?? 'Merge' } };
  };
  const PULL_REQUESTS = [{ pullRequest: true }, { subject: `Merge ${shaOf(2)} into ${shaOf('main')}` }];

  test.each(PULL_REQUESTS)('a pull request from the tracked branch is not that branch: %j', async (extra) => {
    await upload(scanOf([1, 2], { a: 'pending' }, { branch: 'develop' }));
    expect(await acceptUpload(id, trialMerge(extra))).toMatchObject({
      latest: false,
      detail: expect.stringContaining('pull request'),
    });
    expect([await statuses(), await subjects()]).toEqual([{ a: 'pending' }, ['2']]);
  });

  test.each(PULL_REQUESTS)(
    'the real tip corrects a trial merge that was stored, though it is older: %j',
    async (extra) => {
      expect(await upload(trialMerge(extra))).toBe('latest');
      expect(await upload(scanOf([1, 2], { a: 'pending' }, { branch: 'develop' }))).toBe('latest');
      expect([await statuses(), await subjects()]).toEqual([{ a: 'pending' }, ['2']]);
    },
  );

  test('a late upload joins the history in its place, and never becomes the latest', async () => {
    await upload(scanOf([1], { a: 'pending' }));
    await upload(scanOf([1, 2, 3], { a: 'migrated' }));
    // Its date says that it is the newest, but its ancestry is what counts.
    expect(await upload(scanOf([1, 2], { a: 'shimmed' }, { day: 20 }))).toBe('older');
    expect(await statuses()).toEqual({ a: 'migrated' });
    expect((await listStatusChanges(id)).map(({ from, to }) => `${from} ${to}`)).toEqual([
      'shimmed migrated',
      'pending shimmed',
    ]);
    const times = (await historySeries(id)).points.map(({ time }) => time);
    expect(times).toEqual(times.toSorted());
  });

  test('any order of uploads, with repeats, gives the same latest scan and history', async () => {
    const state = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.tuple(fc.constantFrom(...STATUSES), fc.nat(3)));
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 1, 4], { minLength: 7 });
    const property = fc.asyncProperty(
      fc.array(state, { minLength: 5, maxLength: 5 }),
      order,
      fc.boolean(),
      async (states, order, deep) => {
        ({ id } = await createProject({ name: 'App' }));
        for (const n of order)
          await upload(scanOf([0, 1, 2, 3, 4].slice(0, n + 1), states[n]!, deep ? {} : { ancestors: [] }));
        expect((await latestScan(id))?.commit).toBe(shaOf(4));
        expect(await subjects()).toEqual(['0', '1', '2', '3', '4']);
        for (const [n, expected] of states.entries()) {
          expect(Object.fromEntries((await stateAt(id, n)).map((row) => [row.name, [row.status, row.uses]]))).toEqual(
            expected,
          );
        }
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 25 });
  });

  test('a force-push drops the replaced points, and their late uploads stay out', async () => {
    for (const line of [[1], [1, 2], [1, 2, 3]])
      await upload(scanOf(line, { a: line.length > 1 ? 'shimmed' : 'pending' }));
    expect(await upload(scanOf([1, 'x'], { a: 'pending' }, { day: 9 }))).toBe('latest');
    expect(await upload(scanOf([1, 2, 3], { a: 'shimmed' }))).toBe('superseded');
    expect(await subjects()).toEqual(['1', 'x']);
    expect(await listStatusChanges(id)).toEqual([]);
  });

  test('documents with no dates or ancestry count in the order they come, but a known commit never comes back', async () => {
    const bare = { head: null, ancestors: [], branch: null };
    await upload(scanOf([1], { a: 'pending' }, bare));
    expect(await upload(scanOf([2], { a: 'shimmed' }, bare))).toBe('latest');
    expect(await upload(scanOf([1], { a: 'pending' }, bare))).toBe('older');
    expect(await statuses()).toEqual({ a: 'shimmed' });
  });
});

describe('branches', () => {
  test("another branch's upload changes nothing", async () => {
    await upload(scanOf([1], { a: 'pending' }));
    const outcome = await acceptUpload(id, scanOf([1, 'f'], { a: 'migrated' }, { branch: 'feature' }));
    expect(outcome).toMatchObject({ latest: false, detail: expect.stringContaining('tracks the branch main') });
    expect([await statuses(), await subjects()]).toEqual([{ a: 'pending' }, ['1']]);
  });

  test('main takes over from the branch that happened to upload first', async () => {
    await upload(scanOf([1, 2, 'f'], { a: 'shimmed' }, { branch: 'add-ci-step' }));
    expect(await upload(scanOf([1, 2], { a: 'pending' }))).toBe('latest');
    expect([await statuses(), await subjects()]).toEqual([{ a: 'pending' }, ['2']]);
  });

  test('a chosen branch holds, even against main', async () => {
    await upload(scanOf([1, 2, 3], { a: 'pending' }));
    await updateProject(id, { branch: 'expo' });
    expect(await upload(scanOf([1, 'e'], { a: 'shimmed' }, { branch: 'expo' }))).toBe('latest');
    expect(await upload(scanOf([1, 2, 3, 4], { a: 'pending' }))).toBe('other-branch');
    expect(await statuses()).toEqual({ a: 'shimmed' });
  });

  test('a detached commit that forks from the tracked branch is not taken for a force-push', async () => {
    await upload(scanOf([1, 2], { a: 'pending' }));
    expect(await upload(scanOf([1, 'f'], { a: 'migrated' }, { branch: null, day: 9 }))).toBe('other-branch');
  });
});

describe('shallow clones', () => {
  const before: Statuses = { done: 'migrated', going: ['shimmed', 2], easy: 'compatible', stays: 'pending' };

  test('never make the server forget a migrated package, and notice one that has just left', async () => {
    await upload(scanOf([1], before));
    await upload(scanOf([1, 2], { stays: 'pending' }, shallow));
    await upload(scanOf([1, 2, 3], { stays: 'pending' }, shallow));
    expect(await statuses()).toEqual({ done: 'migrated', going: 'migrated', stays: 'pending' });
    expect(await findPackage(id, 'going')).toMatchObject({ uses: [], migratedIn: { commit: shaOf(2) } });
    expect((await historySeries(id)).points.map(({ counts }) => counts.migrated)).toEqual([1, 2, 2]);
  });

  test('report a package that comes back', async () => {
    await upload(scanOf([1], before));
    await upload(scanOf([1, 2], { ...before, done: 'pending' }, shallow));
    expect(await listStatusChanges(id)).toMatchObject([{ name: 'done', to: 'pending', backwards: true }]);
  });

  test('leave no dip in the history when they come late', async () => {
    await upload(scanOf([1], before));
    await upload(scanOf([1, 2, 3], { stays: 'pending' }, shallow));
    await upload(scanOf([1, 2], { stays: 'pending' }, shallow));
    expect((await historySeries(id)).points.map(({ counts }) => counts.migrated)).toEqual([1, 2, 2]);
  });

  test('learn what was migrated from a full scan of an earlier commit that comes late', async () => {
    await upload(scanOf([1, 2], { stays: 'pending' }, shallow));
    expect(await upload(scanOf([1], before))).toBe('older');
    expect(await statuses()).toEqual({ done: 'migrated', going: 'migrated', stays: 'pending' });
    expect((await historySeries(id)).points.map(({ counts }) => counts.migrated)).toEqual([1, 2]);
  });

  test('are the only ones that remember: a full scan is the whole truth', async () => {
    await upload(scanOf([1], before));
    await upload(scanOf([1, 2], { stays: 'pending' }));
    expect(await statuses()).toEqual({ stays: 'pending' });
  });
});
