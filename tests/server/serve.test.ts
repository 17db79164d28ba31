import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { shimboard } from '../support/cli';
import { scratchFolder } from '../support/scratch';
import { until } from '../support/server';
import { CONFIG, IMAGE, migratingRepo, statusesOf, useServers } from './apps';

const start = useServers();

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('serve REPO scans it, prints its page, and reuses its project the next time', async () => {
  const { dir } = migratingRepo();
  const server = await start({ args: [basename(dir)], cwd: dirname(dir) });
  const [, page, slug] = await until(() => /(\/p\/(\S+))\n/.exec(server.output()));
  await server.settled(slug!);
  expect(await statusesOf(server, slug!)).toEqual({ [IMAGE]: 'migrated', [CONFIG]: 'pending' });
  expect((await server.request(page!)).status).toBe(200);

  await server.restart({ args: [`${dir}/`] });
  expect((await server.request('/api/v1/projects')).body.projects).toHaveLength(1);
});

test('it lets no page use eval, which only `npm run dev` needs', async () => {
  const { headers } = await (await start()).request('/');
  expect(headers.get('content-security-policy')).toMatch(/script-src 'self' 'nonce-[^']+';/);
});

test('it starts with its own lines and no others', async () => {
  const server = await start();
  await until(() => server.workerPid());
  expect(server.output().trim().split('\n').sort()).toEqual([
    `Data is kept in ${server.dataDir}`,
    `Shimboard is running at ${server.url}`,
    `The worker is process ${server.workerPid()}.`,
  ]);
});

test('bad input gives one line and exit 2, and leaves no data behind', async () => {
  const taken = new URL((await start()).url).port;
  const files = scratchFolder({
    'site/package.json': { dependencies: { react: '19.0.0' } },
    'broken/package.json': '{"dependencies": {"react-native"',
    file: '',
  });
  const cases: [string[], RegExp, Record<string, string>?][] = [
    [['--port', taken], /Port \d+ is already in use/],
    [[join(files, 'gone')], /No such folder/],
    [[join(files, 'site')], /No React Native app/],
    [[join(files, 'broken')], /package\.json/],
    [['--port', '70000'], /--port/],
    [['--host', 'a b'], /--host/],
    [[], /SHIMBOARD_POLL/, { SHIMBOARD_POLL: 'often' }],
    [['--data', join(files, 'file')], /as the data folder/],
  ];
  const dataDir = scratchFolder();
  for (const [args, cause, env] of cases) {
    const { code, stdout, stderr } = await shimboard(['serve', '--port', '0', '--data', dataDir, ...args], { env });
    expect({ code, stdout, stderr: stderr.trimEnd().split('\n') }).toEqual({
      code: 2,
      stdout: '',
      stderr: [expect.stringMatching(cause)],
    });
  }
  expect(readdirSync(dataDir)).toEqual([]);
});

test('SIGTERM lets a request finish, ends the worker and exits 0', async () => {
  const server = await start();
  const worker = await until(server.workerPid);
  const slow = request(`${server.url}/api/v1/projects`, { method: 'POST', headers: { expect: '100-continue' } });
  slow.flushHeaders();
  await once(slow, 'continue');
  const stopped = server.stop();
  await until(() => !isAlive(worker));
  const [response] = await once(slow.end('{"name": "Late"}'), 'response');
  expect(response.resume().statusCode).toBe(201);
  expect(await stopped).toBe(0);
});

test('a killed worker is replaced, and a worker ends with its killed server', async () => {
  const server = await start();
  const first = await until(server.workerPid);
  process.kill(first, 'SIGKILL');
  const slug = await server.addProject({ repository: migratingRepo().dir });
  expect((await server.settled(slug)).scan.state).toBe('done');
  expect(server.workerPid()).not.toBe(first);

  // Only one worker runs on a folder, so the next server's could not scan while the orphan lived.
  await server.restart({ signal: 'SIGKILL' });
  await server.request(`/api/v1/projects/${slug}/rescan`, { method: 'POST' });
  expect((await server.settled(slug)).scan.state).toBe('done');
});

test('several servers can start on one new data folder at once', async () => {
  const dataDir = scratchFolder();
  const servers = await Promise.all([1, 2, 3].map(() => start({ dataDir })));
  const slugs = await Promise.all(servers.map((server) => server.addProject({ name: 'App' })));
  expect(slugs.toSorted()).toEqual(['app', 'app-2', 'app-3']);
});
