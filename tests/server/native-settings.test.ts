import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { SECRET } from '../native/settings/legacy-app';
import { bridged } from '../native/settings/bridged';
import { gitRepo } from '../support/git-repo';
import { scratchFolder } from '../support/scratch';
import { startServer, until } from '../support/server';
import { startReceiver } from '../team/receiver';

const cache = scratchFolder();
let server, receiver, slug, api;
const get = async (path = '') => (await server.request(api + path)).body;
const change = (changes) => server.request(`${api}/plans`, { method: 'PATCH', body: { changes } });
const drop = (name, reason) => ({ name, decision: { status: 'ignore', reason } });

beforeAll(async () => {
  [server, receiver] = await Promise.all([startServer({ env: { XDG_CACHE_HOME: cache } }), startReceiver()]);
  const linked = { 'react-native-fbsdk-next': '13.1.0' };
  slug = await server.addProject({ repository: gitRepo(bridged({}, {}, linked)).dir });
  api = `/api/v1/projects/${slug}`;
  await server.settled(slug);
  await server.request(`${api}/webhook`, { method: 'PUT', body: { url: receiver.url } });
});
afterAll(() => Promise.all([server.stop(), receiver.stop()]));

it('tracks settings as work, up to a stage that is announced, and stores no value', async () => {
  const { jobs, nativeSettings } = await get('/native-settings');
  expect([(await get()).stage, jobs[0].harm]).toEqual(['under-way', 'data']);
  expect((await get('/history')).points[0]).toMatchObject({
    stage: 'under-way',
    settings: (await get()).settings,
    openJobs: jobs.length,
  });

  const { engineers } = (await server.request(`${api}/engineers`, { body: { engineers: [{ name: 'Engineer A' }] } }))
    .body;
  const backup = nativeSettings.find(({ key }) => key === 'android:allowBackup').id;
  expect((await change([drop(backup, '')])).status).toBe(400);
  await change([{ name: 'native:stored-data', assigneeId: engineers[0].id }, drop(backup, 'Backups are wanted')]);
  await server.request(`${api}/comments`, { body: { package: 'native:stored-data', body: 'Ask security.' } });
  expect((await get('/native-settings')).nativeSettings.find(({ id }) => id === backup)).toMatchObject({
    dropped: 'Backups are wanted',
    assignee: { name: 'Engineer A' },
  });

  for (const format of ['json', 'csv']) {
    const exported = await get(`/export?format=${format}`);
    const copy = `/api/v1/projects/${await server.addProject({ name: `Copy ${format}` })}`;
    const body = format === 'json' ? JSON.stringify(exported) : exported;
    const { fingerprint } = (await server.request(`${copy}/import`, { body })).body;
    await server.request(`${copy}/import?confirm=${fingerprint}`, { body });
    expect((await server.request(`${copy}/export`)).body.nativeSettings).toMatchObject([
      { name: backup, decision: { reason: 'Backups are wanted' } },
      { name: 'native:stored-data', owner: { name: 'Engineer A' }, comments: [{ body: 'Ask security.' }] },
    ]);
  }

  await change(
    (await get('/native-settings')).jobs.map(({ name, version }) => ({ ...drop(name, 'Not needed'), version })),
  );
  expect(await get()).toMatchObject({ stage: 'ready', settings: { differs: 0, missing: 0, unknown: 0 } });
  await until(() => receiver.messages.length > 0);
  expect(receiver.messages).toEqual([expect.stringContaining('ready for expo prebuild')]);

  await server.settled(slug);
  const pages = await Promise.all(
    ['', '/native', '/native/identity', '/team'].map(async (page) => (await server.request(`/p/${slug}${page}`)).body),
  );
  await server.stop();
  const stored = [server.dataDir, cache]
    .flatMap((dir) => readdirSync(dir, { recursive: true }).map((path) => join(dir, path)))
    .filter((path) => statSync(path).isFile());
  for (const text of [
    ...stored.map((path) => readFileSync(path, 'latin1')),
    ...pages,
    server.output(),
    ...receiver.messages,
  ])
    expect(text.includes(SECRET)).toBe(false);
});
