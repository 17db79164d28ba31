import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MAX_SCAN_BYTES, MAX_SCAN_PACKAGES } from '@/lib/server/scan-upload';
import { packagesOf, scanOf, shaOf } from '../store/scan-documents';
import { startServer, type TestServer } from '../support/server';
import { statusesOf, subjectsOf } from './apps';

let server: TestServer;
beforeAll(async () => void (server = await startServer({ env: { NODE_OPTIONS: '--max-old-space-size=256' } })));
afterAll(() => server.stop());

const PROJECTS = '/api/v1/projects';
const upload = (slug: string, body: unknown) => server.request(`${PROJECTS}/${slug}/scans`, { body });
const contractOnly = {
  formatVersion: 1,
  commit: null,
  findings: [],
  packages: packagesOf({ '@scope/camera': ['pending', 1] }),
};

test('health and the OpenAPI document answer', async () => {
  expect((await server.request('/api/health')).status).toBe(200);
  expect((await server.request('/api/v1/openapi.json')).body.paths).toHaveProperty([`${PROJECTS}/{slug}/scans`]);
});

test('each project gets a slug of its own, whatever its name', async () => {
  const names = ['Café App!', 'cafe app', '移行', '../../x'];
  const slugs = [];
  for (const name of names) slugs.push(await server.addProject({ name }));
  expect(slugs).toEqual(['cafe-app', 'cafe-app-2', 'project', 'x']);
  expect(new Set(await Promise.all([1, 2, 3, 4].map(() => server.addProject({ name: 'Race' })))).size).toBe(4);
});

test.each([
  [{}, /"name"/],
  [{ name: '  ' }, /"name"/],
  [{ repository: '/no/such/folder' }, /No such folder/],
  [{ repository: 'ext::id' }, /not a git URL/],
  [{ name: 'App', branch: '--all' }, /branch/],
  [{ name: 'App', webUrl: 'javascript:alert(1)' }, /webUrl/],
])('the project %j is refused with its cause', async (body, cause) => {
  const response = await server.request(PROJECTS, { body });
  expect([response.status, response.headers.get('content-type')]).toEqual([400, 'application/problem+json']);
  expect(response.body.detail).toMatch(cause);
});

test('a project can be renamed and deleted, and one that CI feeds cannot be rescanned', async () => {
  const path = `${PROJECTS}/${await server.addProject({ name: 'Old name' })}`;
  const changes = { name: 'New name', webUrl: 'https://git.example.com/team/app.git' };
  const edited = await server.request(path, { method: 'PATCH', body: changes });
  expect(edited.body).toMatchObject({ slug: 'old-name', name: 'New name', webUrl: 'https://git.example.com/team/app' });
  expect((await server.request(`${path}/rescan`, { method: 'POST' })).status).toBe(409);
  await upload('old-name', scanOf([1], { a: 'pending' }));
  expect((await server.request(path, { method: 'DELETE' })).status).toBe(204);
  expect((await server.request(path)).status).toBe(404);
  expect(await statusesOf(server, await server.addProject({ name: 'Old name' }))).toEqual({});
});

test("a scan with only the contract's keys is taken, plain or gzipped, and comes back", async () => {
  const slug = await server.addProject({ name: 'Contract' });
  expect((await upload(slug, contractOnly)).status).toBe(201);
  expect((await upload(slug, gzipSync(JSON.stringify(contractOnly)))).status).toBe(201);
  const { body } = await server.request(`${PROJECTS}/${slug}/packages`);
  expect(body).toMatchObject({ total: 1, packages: [{ ...contractOnly.packages[0], assignee: null, decision: null }] });
  expect((await server.request(`${PROJECTS}/${slug}/packages/@scope/camera`)).body.name).toBe('@scope/camera');
  expect((await server.request(`${PROJECTS}/${slug}/packages/other`)).status).toBe(404);
});

test('packages carry their assignees and decisions through later scans', async () => {
  const slug = await server.addProject({ name: 'Team' });
  const path = `${PROJECTS}/${slug}`;
  await upload(slug, scanOf([1], { a: 'pending', b: 'pending', c: 'pending' }));
  const [engineer] = (await server.request(`${path}/engineers`, { body: { engineers: [{ name: 'Engineer A' }] } })).body
    .engineers;
  const blocked = { status: 'blocked', reason: 'Waits for a licence' };
  const changes = [
    { name: 'a', assigneeId: engineer.id, decision: blocked },
    { name: 'b', decision: blocked },
    { name: 'c', decision: { status: 'ignore' } },
  ];
  await server.request(`${path}/plans`, { method: 'PATCH', body: { changes } });
  await upload(slug, scanOf([1, 2], { a: 'pending', b: 'shimmed', c: 'pending' }));
  expect((await server.request(`${path}/packages`)).body.packages).toMatchObject([
    { status: 'blocked', scannedStatus: 'pending', assignee: { name: 'Engineer A' }, decision: blocked },
    { status: 'shimmed', decision: blocked },
    { status: 'pending', ignored: true },
  ]);
  expect((await server.request(`${path}/packages?limit=1&offset=1`)).body).toMatchObject({
    total: 3,
    packages: [{ name: 'b' }],
  });
});

test('50 scans at once all succeed, and end in their order', async () => {
  const slug = await server.addProject({ name: 'Rush' });
  const line = Array.from({ length: 50 }, (_, n) => n);
  const answers = await Promise.all(
    line.map((n) => upload(slug, scanOf(line.slice(0, ((n * 7) % 50) + 1), { a: ['pending', n] }))),
  );
  expect(answers.filter(({ status }) => status >= 300)).toEqual([]);
  expect(await subjectsOf(server, slug)).toEqual(line.map((n) => `Commit ${n}`));
});

test("an uploaded web address that is not one is dropped, since it would become every page's links", async () => {
  const slug = await server.addProject({ name: 'Links' });
  await upload(slug, scanOf([1], {}, { webUrl: 'javascript:alert(1)' }));
  expect((await server.request(`${PROJECTS}/${slug}`)).body.webUrl).toBeNull();
});

describe('a bad scan is refused with its cause, in a small heap, and the last one stays', () => {
  const padded = JSON.stringify({ ...contractOnly, padding: ' '.repeat(MAX_SCAN_BYTES) });
  const [one] = contractOnly.packages;
  const many = Array.from({ length: MAX_SCAN_PACKAGES + 1 }, (_, n) => ({ ...one, name: `p${n}` }));
  const faulty = { ...one, uses: Array.from({ length: 400_000 }, () => ({})) };
  test.each([
    ['cut short', JSON.stringify(contractOnly).slice(0, -9), 400, /not valid JSON/],
    ['a later format', { ...contractOnly, formatVersion: 2 }, 400, /formatVersion/],
    ['an unknown status', { ...contractOnly, packages: [{ ...one, status: 'done' }] }, 400, /packages\[0\]\.status/],
    ['a package twice', { ...contractOnly, packages: [one, one] }, 400, /listed twice/],
    ['too many packages', { ...contractOnly, packages: many }, 400, /5000/],
    ['two million faults', { ...contractOnly, packages: [faulty] }, 400, /uses\[0\]/],
    ['too deep', '['.repeat(100_000), 400, /nested/],
    ['too large', padded, 413, /32 MB/],
    ['too large once inflated', gzipSync(padded), 413, /32 MB/],
  ])('%s', async (_, body, status, cause) => {
    const slug = await server.addProject({ name: 'Limits' });
    await upload(slug, { ...contractOnly, commit: shaOf(1) });
    expect(await upload(slug, body)).toMatchObject({ status, body: { detail: expect.stringMatching(cause) } });
    expect(await statusesOf(server, slug)).toEqual({ '@scope/camera': 'pending' });
  });
});
