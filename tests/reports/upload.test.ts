import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MAX_REPORT_BYTES } from '@/lib/reports/limits';
import { shimboard } from '../support/cli';
import { scratchFolder } from '../support/scratch';
import { startServer, type TestServer } from '../support/server';
import { EXPECTED, fixture, fixturePath } from './fixtures';

const LOG = 'expo53-export-ios-cold.log';
let server: TestServer;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

async function project() {
  const slug = await server.addProject({ name: 'App' });
  const api = `/api/v1/projects/${slug}`;
  return {
    api,
    env: { SHIMBOARD_URL: server.url, SHIMBOARD_PROJECT: slug },
    post: (body: string | Uint8Array, query = '') => server.request(`${api}/reports${query}`, { body }),
    builds: async (query = '') => (await server.request(`${api}/builds${query}`)).body,
  };
}

test.each(Object.entries(EXPECTED))(
  '%s gives the expected builds, in a dry run and over HTTP',
  async (name, expected) => {
    const { post, builds } = await project();
    const { code, stdout, stderr } = await shimboard(['upload', fixturePath(name), '--dry-run', '--json']);
    const response = await post(fixture(name), '?commit=abc1234&run=1');
    if (expected === 'refused') {
      expect([code, stdout, response.status, (await builds()).total]).toEqual([2, '', 400, 0]);
      expect(stderr).toMatch(/^shimboard: .*shimboard measure.*\n$/);
      expect(response.body.detail).toContain('shimboard measure');
      return;
    }
    expect(JSON.parse(stdout).builds).toMatchObject(expected);
    expect(response.status).toBe(201);
    expect((await builds()).builds.reverse()).toMatchObject(expected);
  },
);

test('a retry answers 200, even gzipped, and a deleted upload can be sent again', async () => {
  const { api, post, builds } = await project();
  const query = '?commit=ABC1234&app=legacy&run=7&variant=';
  const { body: first } = await post(fixture(LOG), query);
  expect(await post(gzipSync(fixture(LOG)), query)).toMatchObject({ status: 200, body: { stored: 0, duplicates: 1 } });
  expect(await builds()).toMatchObject({
    total: 1,
    builds: [{ commit: 'abc1234', app: 'legacy', run: '7', variant: null }],
  });
  expect((await server.request(`${api}/uploads/${first.uploadId}`, { method: 'DELETE' })).status).toBe(204);
  expect(await builds()).toEqual({ total: 0, builds: [] });
  expect((await post(fixture(LOG), query)).status).toBe(201);
});

test('bad labels, a bad row, a preview and a file past the limit store nothing', async () => {
  const { post, builds } = await project();
  expect(await post(fixture(LOG), '?app=web')).toMatchObject({
    status: 400,
    body: { detail: expect.stringContaining('legacy or expo') },
  });
  expect(await post('duration_ms\n100\nslow\n')).toMatchObject({
    status: 400,
    body: { detail: expect.stringContaining('Line 3') },
  });
  expect(await post(fixture(LOG), '?dryRun=true')).toMatchObject({
    status: 200,
    body: { builds: [{ durationMs: 25_012 }] },
  });
  expect((await post(gzipSync(Buffer.alloc(MAX_REPORT_BYTES + 1), { level: 1 }))).status).toBe(413);
  expect((await builds()).total).toBe(0);
});

test('50 uploads at once all succeed, and are paged', async () => {
  const { post, builds } = await project();
  const responses = await Promise.all(Array.from({ length: 50 }, (_, run) => post(fixture(LOG), `?run=${run}`)));
  expect(responses.map(({ status }) => status)).toEqual(Array(50).fill(201));
  const pages = await Promise.all([1, 2].map((page) => builds(`?limit=30&page=${page}`)));
  expect(new Set(pages.flatMap((page) => page.builds.map(({ run }: { run: string }) => run))).size).toBe(50);
});

test('the command sends several files as one upload, or none of them', async () => {
  const { env, builds } = await project();
  const files = [LOG, 'hyperfine-rn79-bundle.json'].map(fixturePath);
  expect(await shimboard(['upload', ...files, 'missing.log'], { env })).toMatchObject({
    code: 2,
    stderr: 'shimboard: missing.log: No such file\n',
  });
  expect((await builds()).total).toBe(0);
  expect((await shimboard(['upload', ...files], { env })).stdout).toContain('Stored 4 builds');
  expect((await shimboard(['upload', ...files], { env })).stdout).toContain('Stored 0 builds, 4 already there');
  const lost = await shimboard(['upload', ...files], { env: { ...env, SHIMBOARD_PROJECT: 'other' } });
  expect(lost).toMatchObject({ code: 2, stderr: expect.stringContaining('There is no project "other"') });
});

test('a report that a failing dashboard refused is uploaded later, under its own job', async () => {
  const { env, builds } = await project();
  const down = createServer((_, response) => response.writeHead(503).end());
  await once(down.listen(0, '127.0.0.1'), 'listening');
  const cwd = scratchFolder();
  const job = (commit: string) => ({
    GITHUB_ACTIONS: 'true',
    GITHUB_SHA: commit,
    GITHUB_RUN_ID: commit,
    GITHUB_RUN_ATTEMPT: '1',
  });
  const url = `http://127.0.0.1:${(down.address() as AddressInfo).port}`;
  const measured = await shimboard(['measure', '--upload', '--', process.execPath, '-v'], {
    cwd,
    env: { ...env, ...job('aaaaaaa'), SHIMBOARD_URL: url },
  });
  down.close();
  expect(measured).toMatchObject({ code: 0, stderr: expect.stringContaining('not uploaded') });
  await shimboard(['upload', join(cwd, readdirSync(cwd)[0]!)], { env: { ...env, ...job('bbbbbbb') } });
  expect(await builds()).toMatchObject({ total: 1, builds: [{ commit: 'aaaaaaa', run: 'aaaaaaa' }] });
});

test('a CSV in a legacy code page is read, with a warning from the command and from the route', async () => {
  const { post } = await project();
  const csv = 'runner,duration_ms\nBüro,9000\n';
  const legacy = Buffer.from(csv, 'latin1');
  const file = join(scratchFolder(), 'timings.csv');
  writeFileSync(file, legacy);
  expect((await shimboard(['upload', file, '--dry-run'])).stderr).toContain('is not Unicode');
  expect((await post(legacy, '?dryRun=true')).body).toMatchObject({
    builds: [{ runner: 'Büro' }],
    warnings: [expect.any(String)],
  });
  expect((await post(gzipSync(legacy))).body.warnings).toEqual([expect.stringContaining('is not Unicode')]);
  expect((await post(csv, '?dryRun=true')).body.warnings).toBeUndefined();
});
