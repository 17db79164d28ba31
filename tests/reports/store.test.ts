import { afterEach, expect, test, vi } from 'vitest';
import { madeUpBuilds } from '@/lib/reports/made-up';
import { newBuild, type BuildDraft } from '@/lib/reports/schema';
import { scanSchema, type HistoryPoint } from '@/lib/scan/schema';
import { emptyCounts } from '@/lib/status/status';
import { database } from '@/lib/store/database/client';
import { appendPoints } from '@/lib/store/history/append';
import { createProject } from '@/lib/store/projects';
import { reportsAttention } from '@/lib/store/reports/attention';
import { buildsMissing, findBuild, listBuilds } from '@/lib/store/reports/builds';
import { overviewBundleSeries } from '@/lib/store/reports/overview';
import { placeBuilds } from '@/lib/store/reports/placement';
import { listRegressions } from '@/lib/store/reports/regressions';
import { listSeries } from '@/lib/store/reports/series';
import { listBundleEvidence } from '@/lib/store/reports/bundle-evidence';
import { deleteUpload, storeBuilds } from '@/lib/store/reports/uploads';
import { saveScan } from '@/lib/store/scans/save-scan';
import { useScratchDatabase } from '../support/database';

useScratchDatabase();
afterEach(() => void vi.useRealTimers());

const DAY = 86_400_000;
const PAGE = { page: 1, limit: 50 };
const NAME = 'react-native-config';
const sha = (index: number) => `${1_000_000 + index}`.padEnd(40, 'a');
const dateOf = (index: number) => new Date(Date.UTC(2015, 0, 1) + index * DAY).toISOString();
const build = (index: number, draft: Partial<BuildDraft> = {}) =>
  newBuild({
    app: 'expo',
    platform: 'ios',
    ok: true,
    durationMs: 60_000 + (index % 3) * 500,
    commit: sha(index),
    ...draft,
  });
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => from + index);

/** A history of `length` commits, in which the package is shimmed at `shimmedAt`. */
async function scanned(id: number, length: number, shimmedAt: number) {
  const point = (index: number): HistoryPoint => ({
    ...{
      commit: sha(index),
      date: dateOf(index),
      author: 'Test',
      subject: 'Change',
      counts: emptyCounts(),
      uses: emptyCounts(),
      useChanges: [],
    },
    changes: index === shimmedAt ? [{ name: NAME, from: 'pending', to: 'shimmed' }] : [],
  });
  await appendPoints(id, range(0, length).map(point));
  const packages = [{ name: NAME, status: 'shimmed', uses: [], findings: [] }];
  await saveScan(
    id,
    scanSchema.parse({ formatVersion: 1, commit: sha(length - 1), branch: 'main', packages, findings: [] }),
  );
}

test('a retry stores nothing twice, and a longer file only its new rows', async () => {
  const { id } = await createProject({ name: 'App' });
  const twins = [build(1), build(1)];
  expect(await storeBuilds(id, twins)).toMatchObject({ stored: 2, duplicates: 0 });
  expect(await storeBuilds(id, twins)).toEqual({ uploadId: null, stored: 0, duplicates: 2 });
  expect(await storeBuilds(id, [...twins, build(1, { run: '2' })])).toMatchObject({ stored: 1, duplicates: 2 });
  expect((await listBuilds(id, PAGE)).total).toBe(3);
});

test('builds that differ in any trait never share a series', async () => {
  const { id } = await createProject({ name: 'App' });
  const unlike: Partial<BuildDraft>[] = [
    {},
    { app: 'legacy' },
    { platform: 'android' },
    { variant: 'swc' },
    { cache: 'warm' },
    { runner: 'M2' },
    { dev: true },
    { timer: 'expo' },
    { command: 'expo export' },
  ];
  await storeBuilds(
    id,
    unlike.flatMap((traits) => [build(1, traits), build(2, traits)]),
  );
  expect((await listSeries(id)).map(({ total }) => total)).toEqual(unlike.map(() => 2));
});

test('an upload that is refused half-way leaves nothing', async () => {
  const { id } = await createProject({ name: 'App' });
  await expect(
    storeBuilds(
      id,
      range(0, 1001).map((index) => build(index, { runner: `machine ${index}` })),
    ),
  ).rejects.toThrow(/at most 1000 series/);
  expect([await database().upload.count(), await database().buildSeries.count()]).toEqual([0, 0]);
});

test("a build that came before its commit's scan moves to that commit's date, and another branch's leaves the chart", async () => {
  const { id } = await createProject({ name: 'App' });
  await storeBuilds(id, [
    build(5, { commit: sha(5).slice(0, 8) }),
    build(2, { branch: 'merged' }),
    build(99, { branch: 'topic' }),
  ]);
  await scanned(id, 10, 3);
  await placeBuilds(id);
  const { series } = await overviewBundleSeries(id);
  expect(series[0]!.points.map(({ commit, time }) => [commit, new Date(time).toISOString()])).toEqual(
    [2, 5].map((index) => [sha(index), dateOf(index)]),
  );
  expect((await listBuilds(id, PAGE)).builds.map(({ mainline }) => mainline)).toEqual([false, true, true]);
});

test('a regression names its commits and packages, is announced once, and goes with its upload', async () => {
  const project = await createProject({ name: 'App' });
  const { id } = project;
  await database().webhook.create({
    data: { projectId: id, url: 'http://127.0.0.1/', blockers: false, regressions: true, blocked: '[]' },
  });
  await scanned(id, 40, 20);
  await storeBuilds(
    id,
    range(0, 20).map((index) => build(index)),
  );
  const uploads = [];
  for (const index of range(20, 27)) uploads.push(await storeBuilds(id, [build(index, { durationMs: 90_000 })]));
  expect(await listRegressions(id, { limit: 5 })).toMatchObject([
    {
      fromCommit: sha(19),
      toCommit: sha(20),
      recovered: false,
      changes: [{ name: NAME, from: 'pending', to: 'shimmed' }],
    },
  ]);
  expect(await reportsAttention(project)).toMatchObject([
    {
      title: 'Bundle time rose 49% (Expo, iOS)',
      detail: expect.stringContaining(`1000019..1000020. Status changed there: ${NAME}`),
    },
  ]);
  expect(await database().webhookDelivery.count()).toBe(1);

  for (const { uploadId } of uploads) await deleteUpload(id, uploadId!);
  expect(await reportsAttention(project)).toEqual([]);
  expect((await listBuilds(id, PAGE)).total).toBe(20);
});

test("one slow runner's hyperfine benchmark is one observation, not a regression", async () => {
  const { id } = await createProject({ name: 'App' });
  for (const index of range(0, 16))
    await storeBuilds(
      id,
      range(0, 5).map(() => build(index, { source: 'hyperfine', durationMs: index < 15 ? 60_000 : 90_000 })),
    );
  expect(await listRegressions(id, { limit: 5 })).toEqual([]);
});

test('a real bundle confirms a shim, or contradicts the scan unless it is older than the shim', async () => {
  const project = await createProject({ name: 'App' });
  await scanned(project.id, 10, 5);
  const weight = (name: string) => ({ name, group: 'source' as const, modules: 1, bytes: 100 });
  const landing = {
    package: NAME,
    specifier: NAME,
    target: { kind: 'shim' as const, path: 'shims/config.ts' },
    count: 1,
    importers: [],
  };
  const verdictAfter = async (index: number, draft: Partial<BuildDraft>) => {
    await storeBuilds(project.id, [build(index, draft)]);
    return [
      (await listBundleEvidence(project.id, NAME))[0]?.verdict,
      (await reportsAttention(project)).map(({ title }) => title),
    ];
  };
  const holding = { packages: [weight(NAME)] };
  expect(await verdictAfter(9, { ...holding, app: 'legacy' })).toEqual([undefined, []]);
  expect(await verdictAfter(4, holding)).toEqual(['outdated', []]);
  expect(await verdictAfter(5, holding)).toEqual([
    'contradicted',
    [`${NAME} is in a real bundle, though the scan calls it shimmed`],
  ]);
  expect(await verdictAfter(6, { packages: [weight('react')] })).toEqual(['seen', []]);
  expect(await verdictAfter(7, { packages: [weight('react')], imports: [landing] })).toEqual(['confirmed', []]);
  expect(await verdictAfter(99, { ...holding, branch: 'topic' })).toEqual(['confirmed', []]);
});

test('a failed build is found by the package that it lacked, and silence from CI is raised', async () => {
  const project = await createProject({ name: 'App' });
  await storeBuilds(project.id, [build(1, { ok: false, unresolved: { specifier: '@scope/pkg/lib/deep' } })]);
  expect(await buildsMissing(project.id, '@scope/pkg', 5)).toMatchObject([{ ok: false }]);
  vi.useFakeTimers({ now: Date.now() + 9.5 * DAY, toFake: ['Date'] });
  expect((await reportsAttention(project)).map(({ title }) => title)).toEqual([
    'The latest build failed',
    'No CI report for 9 days',
  ]);
});

test("one project cannot read or delete another's builds", async () => {
  const [own, other] = [await createProject({ name: 'Own' }), await createProject({ name: 'Other' })];
  const { uploadId } = await storeBuilds(own.id, [build(1)]);
  expect(await findBuild(other.id, (await listBuilds(own.id, PAGE)).builds[0]!.id)).toBeNull();
  await expect(deleteUpload(other.id, uploadId!)).rejects.toThrow(/no upload/);
});

test('Overview gets like legacy and Expo builds, over the whole of a long history, in a bounded number of points', async () => {
  const { id } = await createProject({ name: 'App' });
  await storeBuilds(
    id,
    madeUpBuilds(
      range(0, 1000).map((index) => ({ commit: sha(index), date: dateOf(index) })),
      1,
    ),
  );
  const { series } = await overviewBundleSeries(id);
  expect(series.map(({ app, label }) => `${app} ${label}`)).toEqual(['legacy iOS, cold', 'expo iOS, cold']);
  for (const { points } of series) {
    expect(points.length).toBeLessThanOrEqual(240);
    expect([points[0]!.commit, points.at(-1)!.commit]).toEqual([sha(2), sha(999)]);
    expect(points.every(({ low, median, high }) => low <= median && median <= high && low < high)).toBe(true);
  }
});
