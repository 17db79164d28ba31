import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { STATUSES } from '@/lib/status/status';
import { shimboard } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { scratchFolder, writeFiles } from '../support/scratch';
import { startServer, until, type TestServer } from '../support/server';
import { addManyCommits, appWith, CONFIG, IMAGE, migratingRepo, statusesOf, subjectsOf } from './apps';

let server: TestServer;
beforeAll(async () => void (server = await startServer({ args: ['--poll', '1'] })));
afterAll(() => server.stop());

const pathOf = (slug: string) => `/api/v1/projects/${slug}`;
const historyEndsAt = (slug: string, subject: string) =>
  until(async () => (await subjectsOf(server, slug)).at(-1) === subject);
const remove = (slug: string) => server.request(pathOf(slug), { method: 'DELETE' });

// Each project that is left costs a poll every second.
afterEach(async () => {
  for (const { slug } of (await server.request('/api/v1/projects')).body.projects) await remove(slug);
});

async function added(body: object) {
  const slug = await server.addProject(body);
  await server.settled(slug);
  return slug;
}

async function rescan(slug: string) {
  await server.request(`${pathOf(slug)}/rescan`, { method: 'POST' });
  return server.settled(slug);
}

test("the stored history is the command's, and follows new commits and a force-push", async () => {
  const repo = migratingRepo();
  const slug = await added({ repository: repo.dir });
  const printed = JSON.parse((await shimboard(['history', repo.dir, '--json'])).stdout).points;
  const { points } = (await server.request(`${pathOf(slug)}/history`)).body;
  expect(points).toMatchObject(
    printed.map(({ commit, counts, uses }: Record<string, unknown>) => ({ commit, counts, uses })),
  );

  repo.commit(appWith('expo', IMAGE, CONFIG), 'Bring it back');
  await historyEndsAt(slug, 'Bring it back');
  expect((await server.request(`${pathOf(slug)}/history`)).body.points.at(-1).backwards).toBe(true);

  repo.git('reset', '-q', '--hard', 'HEAD~2');
  repo.commit({ 'README.md': 'Hello' }, 'Rewritten');
  await historyEndsAt(slug, 'Rewritten');
  expect(await subjectsOf(server, slug)).toEqual(['Start', 'Add Expo', 'Rewritten']);
  expect((await statusesOf(server, slug))[IMAGE]).toBe('pending');
});

test('a checkout is read as it is on disk, until a branch is chosen', async () => {
  const repo = migratingRepo();
  const slug = await added({ repository: repo.dir });
  writeFiles(repo.dir, appWith('expo', IMAGE, CONFIG));
  await rescan(slug);
  expect((await statusesOf(server, slug))[IMAGE]).toBe('pending');

  await server.request(pathOf(slug), { method: 'PATCH', body: { branch: 'main' } });
  await server.settled(slug);
  expect((await statusesOf(server, slug))[IMAGE]).toBe('migrated');
  await server.request(pathOf(slug), { method: 'PATCH', body: { branch: 'gone' } });
  expect((await server.settled(slug)).scan.error).toMatch(/no branch "gone"/);
});

test('a failed scan shows its cause, keeps the last good one, and names no folder of the server', async () => {
  const dir = scratchFolder(appWith('expo', IMAGE));
  const slug = await added({ repository: dir });
  writeFiles(dir, { 'package.json': '{ "dependencies": { "react-native"' });
  expect((await rescan(slug)).scan).toMatchObject({ state: 'failed', error: expect.stringContaining('package.json') });
  writeFiles(dir, { '.': null });
  expect((await rescan(slug)).scan.error).toMatch(/^No such folder: …\/[^/]+$/);
  expect(await statusesOf(server, slug)).toEqual({ [IMAGE]: 'pending' });

  writeFiles(dir, appWith('expo', CONFIG));
  expect(await rescan(slug)).toMatchObject({ scan: { state: 'done', error: null }, history: { state: 'done' } });
});

test('an app that has not started keeps its first scanned commit as its baseline', async () => {
  const repo = gitRepo(appWith(IMAGE, CONFIG));
  repo.commit({}, 'First scanned');
  const slug = await added({ repository: repo.dir });
  repo.commit(appWith(CONFIG), 'Drop fast-image');
  await historyEndsAt(slug, 'Drop fast-image');
  expect(await subjectsOf(server, slug)).toEqual(['First scanned', 'Drop fast-image']);
  expect((await statusesOf(server, slug))[IMAGE]).toBe('migrated');

  repo.git('reset', '-q', '--hard', 'HEAD~2');
  repo.commit({}, 'Without the baseline');
  await historyEndsAt(slug, 'Without the baseline');
  expect(await subjectsOf(server, slug)).toEqual(['Without the baseline']);
});

test("the latest status comes first, and another project's scan does not wait for the backfill", async () => {
  const long = migratingRepo();
  addManyCommits(long, 20_000);
  const short = migratingRepo();
  const slug = await server.addProject({ repository: long.dir });
  const history = async () => (await server.request(`${pathOf(slug)}/jobs`)).body.history;
  await until(async () => (await history())?.done > 0);
  expect((await statusesOf(server, slug))[IMAGE]).toBe('migrated');

  const other = await server.addProject({ repository: short.dir });
  await until(async () => (await statusesOf(server, other))[IMAGE]);
  expect(await history()).toMatchObject({ total: 20_003, finishedAt: null });
  await remove(slug);
  expect((await server.settled(other)).history.state).toBe('done');
});

test('a shallow upload from the command keeps what a full one found migrated', async () => {
  const repo = migratingRepo();
  const slug = await server.addProject({ name: 'Fed by CI' });
  const env = { SHIMBOARD_URL: server.url, SHIMBOARD_PROJECT: slug };
  expect((await shimboard(['scan', repo.dir, '--upload'], { env })).code).toBe(0);
  repo.commit({}, 'Later');
  const clone = scratchFolder();
  repo.git('clone', '-q', '--depth', '1', `file://${repo.dir}`, clone);
  expect((await shimboard(['scan', clone, '--upload'], { env })).code).toBe(0);
  expect((await statusesOf(server, slug))[IMAGE]).toBe('migrated');
  expect(await subjectsOf(server, slug)).toEqual(['Replace fast-image', 'Later']);
});

test('the sample is scanned for real, gets its team and timings, and goes with its project', async () => {
  const slug = await added({ sample: true });
  expect(await server.addProject({ sample: true })).toBe(slug);
  expect(new Set(Object.values(await statusesOf(server, slug)))).toEqual(new Set(STATUSES));
  expect((await subjectsOf(server, slug)).length).toBeGreaterThan(50);
  expect((await server.request(`${pathOf(slug)}/engineers`)).body.engineers).not.toEqual([]);
  expect((await server.request(`${pathOf(slug)}/builds`)).body.total).toBeGreaterThan(0);
  await remove(slug);
  await until(() => readdirSync(join(server.dataDir, 'repositories')).length === 0);
});
