import { execFileSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { forecastFinish } from '@/lib/progress/forecast';
import { sampleCommits } from '@/lib/sample/commits';
import { createSampleRepository } from '@/lib/sample/repository';
import { streamHistory } from '@/lib/scan/history';
import { scanRepository } from '@/lib/scan/scan';
import type { HistoryPoint, Scan } from '@/lib/scan/schema';
import { countStatuses, progressOf } from '@/lib/status/status';
import { scratchFolder } from '@/tests/support/scratch';

const now = new Date('2026-03-11T10:00:00Z');
const dir = scratchFolder();
const points: HistoryPoint[] = [];
let scan: Scan;

const tracked = (name: string) => scan.packages.find((each) => each.name === name)!;
const membersIn = (name: string, state: string) =>
  tracked(name).members.flatMap((member) => (member.state === state ? member.path.join('.') : []));
const statusesOf = (name: string) =>
  points.flatMap(({ changes }) => changes.filter((change) => change.name === name).map(({ to }) => to));

beforeAll(async () => {
  await createSampleRepository(dir, { now });
  scan = await scanRepository({ dir });
  for await (const point of streamHistory({ dir })) points.push(point);
}, 120_000);

test('is a clean checkout in the three-folder layout, with every status', () => {
  expect(scan).toMatchObject({
    dirty: false,
    branch: 'main',
    webUrl: null,
    entryFollowed: true,
    layout: { shape: 'separate', legacy: 'legacy', expo: 'expo-bridge', shared: ['shared'] },
  });
  expect(countStatuses(scan.packages.map(({ status }) => status))).toEqual({
    migrated: 9,
    shimmed: 8,
    blocked: 2,
    'no-equivalent': 2,
    pending: 5,
    compatible: 9,
  });
});

test('has a shim that one screen bypasses', () => {
  const { status, uses } = tracked('react-native-haptic-feedback');
  expect(status).toBe('blocked');
  expect(uses.filter(({ ios }) => ios?.kind !== 'shim')).toMatchObject([
    { file: 'legacy/src/screens/MapScreen.tsx', ios: { path: 'legacy/node_modules/react-native-haptic-feedback' } },
  ]);
});

test('has an incomplete shim and a member that does nothing', () => {
  expect(membersIn('react-native-keychain', 'missing')).toEqual(['default.resetGenericPassword']);
  expect(membersIn('react-native-splash-screen', 'no-op')).toEqual(['default.show']);
});

test('has native code of its own, local plugins and a patch', () => {
  expect(tracked('TrailCompass')).toMatchObject({ kind: 'module', status: 'no-equivalent' });
  expect(scan.native!.plugins.flatMap(({ source }) => source ?? [])).toMatchObject([
    { documented: true, broad: false },
    { documented: false, broad: true },
  ]);
  expect(scan.native!.patches).toMatchObject([{ package: 'react-native-maps', changesNativeCode: true }]);
});

test('has months of history that end now, with steps backwards', () => {
  const times = points.map(({ date }) => Date.parse(date));
  expect(times.length).toBeGreaterThan(100);
  expect(times).toEqual(times.toSorted());
  expect(times.at(-1)).toBe(now.getTime());
  expect(new Date(times[0]!).toISOString()).toMatch(/^2025-07/);
  expect(statusesOf('react-native-image-crop-picker')).toEqual(['pending', 'shimmed', 'pending', 'shimmed']);
  expect(statusesOf('react-native-haptic-feedback')).toEqual(['pending', 'shimmed', 'blocked']);
  expect(statusesOf('react-native-fast-image')).toEqual(['pending', 'shimmed', 'migrated']);
});

test('keeps a pace that carries a forecast, whenever in the week it is made', () => {
  const { remaining } = progressOf(points.at(-1)!.counts);
  for (let hours = 0; hours < 7 * 24; hours += 11) {
    const time = now.getTime() + hours * 3_600_000;
    const pace = sampleCommits(new Date(time))
      .slice(-points.length)
      .map(({ date }, index) => ({ time: date.getTime(), counts: points[index]!.counts }));
    expect(forecastFinish(pace, remaining, time)).toMatchObject({ kind: 'range', latest: expect.any(Number) });
  }
});

test('is the same repository for the same moment', async () => {
  const again = scratchFolder();
  await createSampleRepository(again, { now });
  expect(execFileSync('git', ['rev-parse', 'HEAD'], { cwd: again, encoding: 'utf8' }).trim()).toBe(scan.commit);
});

test('refuses to write over a folder that holds files', async () => {
  await expect(createSampleRepository(scratchFolder({ 'notes.txt': 'Mine' }))).rejects.toThrow(/empty folder/);
});
