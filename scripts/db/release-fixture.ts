// npm run db:fixture: records this release's database, with rows in every table, and its files, for later releases to open.
// It uses the built server as a team would, so run npm run build first.
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { backUp } from '@/lib/store/backup';
import { packageRoot } from '@/lib/input/package-root';
import manifest from '@/package.json';
import { bridged } from '@/tests/native/settings/bridged';
import { METRO, metroApp } from '@/tests/reports/metro-app';
import { FIXTURE_ADMIN, rowCounts } from '@/tests/store/release-database';
import { shimboard } from '@/tests/support/cli';
import { gitRepo } from '@/tests/support/git-repo';
import { removeScratch, scratchFolder, writeFiles, type Files } from '@/tests/support/scratch';
import { startServer, until } from '@/tests/support/server';

const CONFIG = {
  legacy: 'legacy',
  expo: 'bridge',
  native: { drop: [{ setting: 'ios:target:Widget', reason: 'Retired' }] },
  check: {
    exceptions: [
      { setting: 'versionCode', rule: 'setting-lost', reason: 'CI sets it' },
      { package: 'react-native-fs', reason: 'Leaves in March' },
    ],
  },
};

const channel = createServer((_request, response) => response.end());
await once(channel.listen(0, '127.0.0.1'), 'listening');
const server = await startServer({
  args: ['--public-url', 'http://shimboard.example.com'],
  env: { SHIMBOARD_GITHUB_CLIENT_ID: 'fixture', SHIMBOARD_GITHUB_CLIENT_SECRET: 'fixture' },
});
const headers = { cookie: '' };

async function send(method: string, path: string, body?: unknown): ReturnType<typeof server.request> {
  const response = await server.request(path, { method, body, headers });
  if (response.status >= 300) throw new Error(`${method} ${path}: ${JSON.stringify(response.body)}`);
  return response;
}

async function fill(): Promise<string> {
  // A sign-in that is started and never finished is what leaves a Verification row.
  await send('POST', '/api/auth/provider', { provider: 'github' });
  const code = await until(() => /\?code=(\w+)/.exec(server.output())?.[1]);
  const joined = await send('POST', '/api/auth/join', { code, name: 'Admin', ...FIXTURE_ADMIN });
  headers.cookie = joined.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');
  await send('POST', '/api/v1/invitations', { email: 'member@example.com', role: 'member' });

  const slug = await server.addProject({ sample: true }, headers);
  const project = `/api/v1/projects/${slug}`;
  await server.settled(slug, headers);
  await send('POST', `${project}/tokens`, { name: 'CI', scope: 'upload' });
  await send('PUT', `${project}/webhook`, { url: `http://127.0.0.1:${(channel.address() as AddressInfo).port}/` });
  const { packages } = (await send('GET', `${project}/packages`)).body;
  const { name, version } = packages.find(({ status }: { status: string }) => status === 'pending');
  const decision = { status: 'blocked', reason: 'Waits for a licence' };
  await send('PATCH', `${project}/plans`, { changes: [{ name, version, decision }] });
  await send('POST', `${project}/comments`, { package: name, body: 'Asked the vendor.' });
  await until(async () => (await send('GET', `${project}/webhook`)).body.webhook.deliveries[0]?.state === 'delivered');
  const [setting] = (await send('GET', `${project}/native-settings`)).body.nativeSettings;
  await send('PATCH', `${project}/plans`, {
    changes: [{ name: setting.id, decision: { status: 'ignore', reason: 'Not wanted' } }],
  });
  return project;
}

/** What the commands and the export give. */
async function filesOf(project: string): Promise<Files> {
  const repository = gitRepo(bridged());
  repository.commit(bridged({ android: { allowBackup: false } }));
  const json = async (command: string): Promise<string> =>
    (await shimboard([command, repository.dir, '--json', '--no-cache'])).stdout;
  const report = join(scratchFolder(), 'report.json');
  const build = [process.execPath, METRO, 'build', 'index.js', '--out', 'ios.out.js', '--platform', 'ios'];
  await shimboard(['measure', '--out', report, '--', ...build], { cwd: metroApp().cwd });
  return {
    'scan.json': await json('scan'),
    'history.json': await json('history'),
    'report.json': readFileSync(report),
    'shimboard.config.json': CONFIG,
    'team-export.json': (await send('GET', `${project}/export`)).body,
    'team-export.csv': (await send('GET', `${project}/export?format=csv`)).body,
  };
}

try {
  const project = await fill();
  const copy = backUp(server.dataDir);
  const counts = rowCounts(copy);
  const empty = Object.keys(counts).filter((table) => counts[table] === 0);
  if (empty.length > 0) throw new Error(`The fixture has no rows in ${empty.join(', ')}. Add some in fill().`);
  const folder = join(packageRoot(), 'tests', 'fixtures', 'releases', manifest.version);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'shimboard.db.gz'), gzipSync(readFileSync(copy), { level: 9 }));
  writeFiles(folder, await filesOf(project));
  console.log(`Wrote tests/fixtures/releases/${manifest.version}`);
} finally {
  await server.stop();
  channel.close();
  removeScratch();
}
