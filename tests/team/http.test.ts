import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { gitRepo } from '../support/git-repo';
import { startServer, until, type TestServer } from '../support/server';
import { hostedProject } from './hosted-project';
import { startReceiver } from './receiver';

let server: TestServer;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

const PACKAGES = { camera: 'pending', '@scope/maps': 'pending' };

it('serves plans with the packages, answers a stale edit with 409, and undoes', async () => {
  const project = await hostedProject(server, PACKAGES, ['Engineer A', 'Engineer Ö']);
  const [a, b] = project.ids;
  const changes = [{ name: 'camera', assigneeId: a, decision: { status: 'blocked', reason: 'No SDK' } }];
  const first = await project.call('plans', { changes }, 'PATCH', {
    cookie: `x=1; shimboard-me-${project.slug}=Engineer%20%C3%96`,
  });
  expect(await project.package('camera')).toMatchObject({
    status: 'blocked',
    assignee: { id: a },
    decision: { by: 'Engineer Ö' },
    version: 1,
  });
  const second = await project.change({ name: 'camera', assigneeId: b });
  expect([second.status, second.headers.get('content-type')]).toEqual([409, expect.stringContaining('problem+json')]);
  expect(second.body).toMatchObject({
    detail: expect.stringContaining('Engineer Ö assigned camera'),
    conflicts: [{ version: 1 }],
  });
  await project.call('undo', { batch: first.body.batch });
  expect(await project.package('camera')).toMatchObject({ status: 'pending', assignee: null });
  expect((await project.call('activity?package=camera')).body.activity).toHaveLength(2);
});

it('imports a workbook after its preview, and its own exports after that', async () => {
  const project = await hostedProject(server, PACKAGES);
  const file = readFileSync(new URL('../fixtures/team/owners.xlsx', import.meta.url));
  const preview = await project.call('import', file);
  expect((await project.package('camera')).assignee).toBeNull();
  await project.call(`import?confirm=${preview.body.fingerprint}`, file);
  expect((await project.package('camera')).assignee.name).toBe('Engineer Ö');
  for (const format of ['csv', 'json']) {
    const exported = await project.call(`export?format=${format}`);
    expect(exported.headers.get('content-disposition')).toMatch(new RegExp(`^attachment; filename=".+\\.${format}"$`));
    expect((await project.call('import', exported.body)).body.rows).toMatchObject(
      Array(2).fill({ changes: [], errors: [] }),
    );
  }
  expect((await project.call('import', '{"broken')).body.detail).toMatch(/not valid JSON/);
  expect((await project.call('import', new Uint8Array(5 * 2 ** 20 + 1))).status).toBe(413);
});

it('has the worker announce a blocker from an upload, and keeps the URL to itself', async () => {
  const receiver = await startReceiver();
  const project = await hostedProject(server, PACKAGES);
  await project.call('webhook', { url: receiver.url }, 'PUT');
  await project.upload({ ...PACKAGES, camera: 'blocked' });
  await until(async () => (await project.call('webhook')).body.webhook.deliveries[0]?.state === 'delivered');
  receiver.stop();
  expect(receiver.messages).toEqual([expect.stringContaining('camera is blocked')]);
  const shown = [
    await project.call('webhook'),
    await project.call('export'),
    await server.request(`/p/${project.slug}/settings`),
  ];
  expect(shown.map(({ status }) => status)).toEqual([200, 200, 200]);
  expect(JSON.stringify(shown) + server.output()).not.toContain('SECRET-PATH');
});

it('suggests owners after a real scan, and keeps a plan through a force-push', async () => {
  const repo = gitRepo({ 'package.json': { dependencies: { 'react-native': '0.79.0', 'react-native-fs': '2.20.0' } } });
  repo.commit({ 'index.js': "import 'react-native-fs';" }, 'Use it', { author: 'Engineer A <a@example.com>' });
  const slug = await server.addProject({ repository: repo.dir });
  const path = `/api/v1/projects/${slug}`;
  const suggested = await until(
    async () => (await server.request(`${path}/suggestions?package=react-native-fs`)).body.suggestions[0],
  );
  expect(suggested).toMatchObject({ name: 'Engineer A', reason: expect.stringContaining('its one caller') });
  const [{ id }] = (await server.request(`${path}/engineers`, { body: { engineers: [suggested] } })).body.engineers;
  await server.request(`${path}/plans`, {
    method: 'PATCH',
    body: { changes: [{ name: 'react-native-fs', assigneeId: id }] },
  });

  repo.git('reset', '--hard', 'HEAD~');
  repo.commit({ 'index.js': "\n\nimport 'react-native-fs';" }, 'Use it differently');
  await server.request(`${path}/rescan`, { method: 'POST' });
  await server.settled(slug);
  expect((await server.request(`${path}/packages`)).body.packages).toMatchObject([
    { uses: [{ line: 3 }], assignee: { id } },
  ]);
});

it('gives the sample a team with work left to assign', async () => {
  const path = `/api/v1/projects/${await server.addProject({ sample: true })}`;
  const team = await until(async () => {
    const { body } = await server.request(`${path}/export`);
    return body.packages.some((each: { decision: unknown }) => each.decision) && body;
  });
  expect(team.engineers).toMatchObject([...'ABC'].map((letter) => ({ name: `Sample engineer ${letter}` })));
  expect(team.packages).toContainEqual(expect.objectContaining({ status: 'pending', owner: null }));
});

it('keeps the Team page under 500 kB with 500 packages and 50 engineers', async () => {
  const names = Array.from({ length: 500 }, (_, index) => `@a-long-scope/react-native-package-${index}`);
  const engineers = Array.from({ length: 50 }, (_, index) => `Engineer ${index}`);
  const project = await hostedProject(server, Object.fromEntries(names.map((name) => [name, 'pending'])), engineers);
  const plan = { dueDate: '2027-01-01', decision: { status: 'blocked', reason: 'Why. '.repeat(200) } };
  expect(
    (await project.change(...names.map((name, index) => ({ name, assigneeId: project.ids[index % 50], ...plan }))))
      .status,
  ).toBe(200);
  for (const page of ['team', 'team?by=engineer']) {
    const { body } = await server.request(`/p/${project.slug}/${page}`);
    expect(body).toContain(names[499]);
    expect(Buffer.byteLength(body)).toBeLessThan(500_000);
  }
});
