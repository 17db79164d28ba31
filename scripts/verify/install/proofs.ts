import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { reportSchema } from '@/lib/reports/schema';
import { scanSchema, type Scan } from '@/lib/scan/schema';
import { STATUSES } from '@/lib/status/status';
import { METRO, metroApp } from '@/tests/reports/metro-app';
import { scratchFolder, writeFiles } from '@/tests/support/scratch';
import { startServer } from '@/tests/support/server';
import type { Installation } from './installation';

const PAGES = ['', '/packages', '/packages/react-native-keychain', '/native', '/builds', '/team', '/settings'];

function expectExit(code: number, result: ReturnType<Installation['run']>): string {
  assert.equal(result.status, code, `Expected exit ${code}: ${result.error ?? ''}\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

const statusesOf = ({ packages }: Pick<Scan, 'packages'>): Record<string, string> =>
  Object.fromEntries(packages.map(({ name, status }) => [name, status]));

function scanOf({ run }: Installation, repository: string): Scan {
  return scanSchema.parse(JSON.parse(expectExit(0, run(['scan', repository, '--json']))));
}

/** Every status takes the parsers, the sandbox and ts-morph, so each must have been installed whole. */
function scan(installation: Installation, repository: string): void {
  const statuses = Object.values(statusesOf(scanOf(installation, repository)));
  assert.deepEqual(new Set(statuses), new Set(STATUSES));
}

function check({ run }: Installation, repository: string): void {
  const args = ['check', repository, '--base', 'HEAD'];
  expectExit(0, run(args));
  const caller = 'shared/trails/TrailCard.tsx';
  const original = readFileSync(join(repository, caller), 'utf8');
  writeFiles(repository, {
    [caller]: `import './Banner';\n${original}`,
    // In Flow, which takes the second parser.
    'shared/trails/Banner.js':
      "// @flow\nimport Image from 'react-native-fast-image';\nexport const banner: ?{||} = Image;\n",
  });
  assert.match(expectExit(1, run(args)), /shared\/trails\/Banner\.js:2/);
  writeFiles(repository, { [caller]: original, 'shared/trails/Banner.js': null });
}

/** The checkout's Metro stands in for the user's. Only the probe can count modules, so it must have been shipped. */
function measure({ run }: Installation): void {
  const { cwd: app } = metroApp();
  const bundle = [process.execPath, METRO, 'build', 'index.js', '--out', 'bundle.out.js', '--platform', 'ios'];
  expectExit(0, run(['measure', '--out', 'report.json', '--', ...bundle], app));
  const { builds } = reportSchema.parse(JSON.parse(readFileSync(join(app, 'report.json'), 'utf8')));
  assert.deepEqual(
    builds.map(({ ok, platform, modules }) => ({ ok, platform, counted: !!modules })),
    [{ ok: true, platform: 'ios', counted: true }],
  );
  expectExit(3, run(['measure', '--', process.execPath, '-e', 'process.exit(3)'], app));
}

async function serve(installation: Installation, repository: string): Promise<void> {
  const server = await startServer({ bin: installation.bin, args: [repository], cwd: scratchFolder() });
  try {
    const { slug } = (await server.request('/api/v1/projects')).body.projects[0];
    const jobs = await server.settled(slug);
    assert.deepEqual([jobs.scan.error, jobs.history?.error], [null, null]);
    const { body } = await server.request(`/api/v1/projects/${slug}/packages`);
    assert.deepEqual(statusesOf(body), statusesOf(scanOf(installation, repository)));

    const assets = new Set<string>();
    for (const page of PAGES) {
      const { status, body: html } = await server.request(`/p/${slug}${page}`);
      assert.equal(status, 200, `/p/${slug}${page} answered ${status}:\n${server.output()}`);
      for (const [, path] of html.matchAll(/(?:src|href)="(\/_next\/[^"]+)"/g)) assets.add(path);
    }
    assert.notEqual(assets.size, 0, 'The pages load no scripts or styles');
    for (const path of assets) assert.equal((await server.request(path)).status, 200, `${path} was not shipped`);
    // A streamed page answers 200 even when it then fails.
    assert.doesNotMatch(server.output(), /\bError\b/);
    assert.equal(await server.stop(), 0, 'SIGTERM did not end the server cleanly');
  } finally {
    await server.stop();
  }
}

export const PROOFS = { scan, check, measure, serve };
