import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { databaseFile } from '@/lib/store/data-folder';
import { scanOf } from '../store/scan-documents';
import { scratchFolder, writeFiles } from '../support/scratch';
import { until, type TestServer } from '../support/server';
import { addManyCommits, appWith, CONFIG, IMAGE, migratingRepo, statusesOf, useServers } from './apps';

const start = useServers();

function inspect(dataDir: string) {
  const sqlite = new Database(databaseFile(dataDir), { timeout: 30_000 });
  const column = (sql: string) => sqlite.prepare(sql).pluck().all();
  const found = {
    faults: [
      ...column('PRAGMA integrity_check').filter((line) => line !== 'ok'),
      ...column('PRAGMA foreign_key_check'),
    ],
    comments: new Set(column('SELECT body FROM Comment')),
    commits: column('SELECT "commit" FROM Point ORDER BY position'),
    uses: column(`SELECT uses FROM UseChange WHERE name = '${CONFIG}' ORDER BY position`),
  };
  sqlite.close();
  return found;
}

async function backfilling(server: TestServer, count: number) {
  const repo = migratingRepo();
  addManyCommits(repo, count);
  const slug = await server.addProject({ repository: repo.dir });
  const history = async () => (await server.request(`/api/v1/projects/${slug}/jobs`)).body.history;
  await until(async () => (await history())?.done > 0);
  const expectWhole = async (acknowledged: string[]) => {
    expect(await server.settled(slug)).toMatchObject({ scan: { state: 'done' }, history: { state: 'done' } });
    const { faults, comments, commits, uses } = inspect(server.dataDir);
    expect(faults).toEqual([]);
    expect(acknowledged.filter((body) => !comments.has(body))).toEqual([]);
    expect(commits).toEqual(repo.git('rev-list', '--reverse', 'HEAD').split('\n'));
    expect(uses).toEqual(Array.from({ length: count }, (_, n) => 1 + (n % 7)));
  };
  return { slug, history, expectWhole };
}

const comment = (server: TestServer, slug: string, body: string) =>
  server.request(`/api/v1/projects/${slug}/comments`, { body: { package: CONFIG, body } });

test('20 writers in each of two processes lose no write during a backfill', async () => {
  const first = await start();
  const servers = [first, await start({ dataDir: first.dataDir })];
  const { slug, history, expectWhole } = await backfilling(first, 10_000);
  const before = await history();
  const writers = servers.flatMap((server, process) =>
    Array.from({ length: 20 }, async (_, writer) => {
      const bodies = Array.from({ length: 25 }, (_, n) => `${process}.${writer}.${n}`);
      for (const body of bodies) expect((await comment(server, slug, body)).status).toBe(201);
      return bodies;
    }),
  );
  const acknowledged = (await Promise.all(writers)).flat();
  expect([before.state, acknowledged.length]).toEqual(['running', 1000]);
  await expectWhole(acknowledged);
});

test(
  'after kill -9 at 50 random moments the database is whole, no write is lost and the jobs finish',
  { timeout: 600_000 },
  async () => {
    const server = await start();
    const { slug, expectWhole } = await backfilling(server, 10_000);
    const acknowledged: string[] = [];
    let killing = true;
    const writers = [0, 1, 2].map(async (writer) => {
      for (let n = 0; killing; n++, await sleep(40)) {
        const answer = await comment(server, slug, `${writer}.${n}`).catch(() => null);
        if (answer?.status === 201) acknowledged.push(`${writer}.${n}`);
      }
    });

    const moments = fc.sample(fc.noBias(fc.integer({ min: 0, max: 1200 })), { seed: 6, numRuns: 50 });
    for (const [index, delay] of moments.entries()) {
      // So that some kills land in a scan, and some after the backfill has caught up.
      if (index % 5 === 0) await server.request(`/api/v1/projects/${slug}/rescan`, { method: 'POST' });
      await sleep(delay);
      const worker = server.workerPid();
      if (index % 3 === 2) await server.restart({ signal: 'SIGKILL' });
      else process.kill(worker, 'SIGKILL');
      await until(() => server.workerPid() !== worker);
    }
    killing = false;
    await Promise.all(writers);
    expect(acknowledged.length).toBeGreaterThan(50);
    await expectWhole(acknowledged);
  },
);

test('a full disk gives a clear error and no partial scan, and work goes on once there is room', async () => {
  // A limit on the size of files is the one way to refuse a process's writes that needs no privileges.
  const server = await start({ wrapper: ['sh', '-c', 'ulimit -f 4000 && exec "$@"', 'sh'] });
  const slug = await server.addProject({ name: 'Uploaded' });
  const upload = (body: object) => server.request(`/api/v1/projects/${slug}/scans`, { body });
  const large = scanOf([1, 2], { a: 'migrated', large: ['pending', 80_000] });
  await upload(scanOf([1], { a: 'pending' }));
  expect(await upload(large)).toMatchObject({ status: 507, body: { detail: expect.stringContaining('disk is full') } });
  expect(await statusesOf(server, slug)).toEqual({ a: 'pending' });

  const dir = scratchFolder(appWith('expo', IMAGE));
  const scanned = await server.addProject({ repository: dir });
  await server.settled(scanned);
  writeFiles(dir, {
    ...appWith('expo', CONFIG),
    'index.js': `require('${CONFIG}/${'x'.repeat(20_000)}');\n`.repeat(200),
  });
  const rescan = () =>
    server.request(`/api/v1/projects/${scanned}/rescan`, { method: 'POST' }).then(() => server.settled(scanned));
  expect((await rescan()).scan).toMatchObject({ state: 'failed', error: expect.stringContaining('disk is full') });
  expect(await statusesOf(server, scanned)).toEqual({ [IMAGE]: 'pending' });

  await server.restart({ wrapper: [] });
  expect(inspect(server.dataDir)).toMatchObject({ faults: [], commits: [scanOf([1], {}).commit] });
  expect((await upload(large)).status).toBe(201);
  expect((await rescan()).scan.state).toBe('done');
});
