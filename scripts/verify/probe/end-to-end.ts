import assert from 'node:assert/strict';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { FullBuild } from '@/lib/reports/api-schema';
import { describeBuild } from '@/lib/reports/describe-build';
import { readReport } from '@/lib/reports/read-report';
import { scratchFolder } from '@/tests/support/scratch';
import { startServer, type TestServer } from '@/tests/support/server';
import { bundle, EXPO_EMBED, EXPO_EXPORT, RN_BUNDLE, type Bundling } from './bundling';
import { startCacheServer } from './cache-server';

const SHIMMED = 'react-native-config';

export async function verifyEndToEnd(dir: string): Promise<void> {
  const [server, remote] = await Promise.all([startServer(), startCacheServer()]);
  try {
    await verify(dir, server, remote.url);
  } finally {
    remote.close();
    await server.stop();
  }
}

async function verify(dir: string, server: TestServer, remoteCache: string): Promise<void> {
  const slug = await server.addProject({ repository: dir });
  await server.settled(slug);
  const api = async (path: string) => (await server.request(`/api/v1/projects/${slug}/${path}`)).body;
  const shows = async (path: string, text: string) =>
    (await server.request(`/p/${slug}${path}`)).body.includes(text) as boolean;
  const { packages } = await api('packages');
  assert.equal(packages.find(({ name }: { name: string }) => name === SHIMMED)?.status, 'shimmed');

  async function measure(
    bundling: Bundling,
    cache: string,
    expected: 'cold' | 'warm',
    env = {},
    flags: string[] = [],
  ): Promise<FullBuild> {
    const dashboard = { SHIMBOARD_URL: server.url, SHIMBOARD_PROJECT: slug };
    const { log, output } = await bundle(dir, bundling, {
      measure: ['--upload', ...flags],
      cache,
      env: { ...dashboard, ...env },
    });
    assert.match(log, /shimboard: uploaded to/);
    const build: FullBuild = await api(`builds/${(await api('builds')).builds[0].id}`);
    console.log(`${build.command}: ${describeBuild(build)}`);
    assert.deepEqual(
      [build.app, build.platform, build.cache],
      [bundling === RN_BUNDLE ? 'legacy' : 'expo', 'ios', expected],
    );
    assert.ok(build.fileMapMs! > 0 && build.graphMs! > 0 && build.graphMs! < build.durationMs!);
    assert.deepEqual(
      build.groups.map(({ group }) => group),
      ['app', 'source', 'prebuilt'],
    );
    if (expected === 'cold')
      assert.ok(build.hitRate === 0 && build.groups.every(({ transformMs }) => transformMs! > 0));
    const files = readdirSync(output, { recursive: true, encoding: 'utf8' });
    assert.equal(
      build.bytes,
      statSync(
        join(
          output,
          files.find((file) => file.endsWith(bundling === EXPO_EXPORT ? '.hbc' : '.jsbundle'))!,
        ),
      ).size,
    );
    if (bundling !== RN_BUNDLE) assert.equal(build.modules, readReport(Buffer.from(log))[0]!.modules);
    return build;
  }

  const [legacyCache, expoCache] = [scratchFolder(), scratchFolder()];
  await measure(RN_BUNDLE, legacyCache, 'cold');
  await measure(RN_BUNDLE, legacyCache, 'warm');
  await measure(EXPO_EXPORT, expoCache, 'cold', { REMOTE_CACHE: remoteCache });
  await measure(EXPO_EXPORT, expoCache, 'warm');
  const { cacheStores } = await measure(EXPO_EXPORT, scratchFolder(), 'warm', { REMOTE_CACHE: remoteCache }, [
    '--variant',
    'remote cache',
  ]);
  console.log(cacheStores.map(({ name, hits, lookups }) => `  ${name}: ${hits} of ${lookups}`).join('\n'));
  assert.deepEqual(
    cacheStores.map(({ name, hits, lookups }) => [name, Math.round(hits / lookups)]),
    [
      ['FileStore', 0],
      ['HttpStore', 1],
    ],
  );
  await measure(EXPO_EMBED, scratchFolder(), 'cold');
  assert.ok(await shows('/builds', 'Expo, iOS, warm, remote cache'));
  assert.ok(await shows(`/packages/${SHIMMED}`, 'Confirmed in the iOS bundle of'));

  const alarm = `${SHIMMED} is in a real bundle, though the scan calls it shimmed`;
  assert.ok(!(await shows('', alarm)));
  const bypassed = await measure(EXPO_EXPORT, expoCache, 'warm', { FALLBACK_ONLY: '1' });
  assert.deepEqual(
    bypassed.imports.find((landing) => landing.package === SHIMMED),
    {
      package: SHIMMED,
      specifier: SHIMMED,
      target: { kind: 'package', path: `legacy/node_modules/${SHIMMED}` },
      count: 1,
      importers: [{ file: 'legacy/src/Settings.js', line: 3 }],
    },
  );
  assert.ok(await shows('', alarm));
  console.log(`Overview says: ${alarm}`);
}
