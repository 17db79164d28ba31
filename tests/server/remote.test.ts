import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { until } from '../support/server';
import { appWith, CONFIG, IMAGE, migratingRepo, statusesOf, subjectsOf, useServers } from './apps';
import { gitHost } from './git-host';

const start = useServers();
const SECRET = 's3cret-t0ken';

async function hosted() {
  const repo = migratingRepo();
  const host = await gitHost(repo.dir, `ci:${SECRET}@$(x)`);
  onTestFinished(() => void host.close());
  const server = await start({ args: ['--poll', '0.5'], env: { no_proxy: '127.0.0.1' } });
  const bare = `http://${host.address}/team/app.git`;
  return { repo, host, server, bare, url: bare.replace('//', `//ci:${SECRET}%40$(x)@`) };
}

test('a URL is mirrored and followed, and its credentials are never shown, logged or written to the mirror', async () => {
  const { repo, host, server, bare, url } = await hosted();
  const slug = await server.addProject({ repository: url });
  const path = `/api/v1/projects/${slug}`;
  expect((await server.settled(slug)).scan).toMatchObject({ state: 'done' });
  expect((await server.request(path)).body).toMatchObject({ name: 'app', source: 'url', branch: 'main' });

  // The settings form sends back the URL that it shows, which must not drop the credentials.
  await server.request(path, { method: 'PATCH', body: { repository: bare, name: 'Renamed' } });
  repo.git('reset', '-q', '--hard', 'HEAD~1');
  repo.commit({}, 'Force-pushed');
  await until(async () => (await subjectsOf(server, slug)).join() === 'Start,Add Expo,Force-pushed');

  host.credentials = 'ci:rotated';
  const error = await until(async () => (await server.settled(slug)).scan.error);
  expect(error).toBe(`Could not fetch ${bare}: the host refused the credentials in the URL.`);
  expect((await statusesOf(server, slug))[IMAGE]).toBe('pending');

  const pages = ['/api/v1/projects', `${path}/jobs`, `${path}/export`, `/p/${slug}`, `/p/${slug}/settings`];
  const shown = await Promise.all(pages.map(async (page) => (await server.request(page)).body));
  const mirrors = join(server.dataDir, 'repositories');
  const files = readdirSync(mirrors, { recursive: true, encoding: 'utf8' }).map((name) => join(mirrors, name));
  const written = files.filter((file) => statSync(file).isFile()).map((file) => readFileSync(file, 'latin1'));
  expect(JSON.stringify([shown, written, server.output()])).not.toContain(SECRET);
});

test('a private repository fails with advice instead of a prompt, and a chosen branch is the one followed', async () => {
  const { repo, server, bare, url } = await hosted();
  repo.git('checkout', '-q', '-b', 'release/2');
  repo.commit(appWith('expo', 'expo-image'), 'On the branch');
  repo.git('checkout', '-q', 'main');

  const slug = await server.addProject({ repository: bare, branch: 'release/2' });
  expect((await server.settled(slug)).scan.error).toMatch(/private or does not exist/);
  await server.request(`/api/v1/projects/${slug}`, { method: 'PATCH', body: { repository: url } });
  await server.settled(slug);
  expect((await statusesOf(server, slug))[CONFIG]).toBe('migrated');

  const missing = await server.addProject({ repository: url, branch: 'gone' });
  expect((await server.settled(missing)).scan.error).toMatch(/has no branch "gone"/);
});
