// From SDK 56 Expo has a file map of its own, and from 58 it wraps each cache store.
import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describeBuild } from '@/lib/reports/describe-build';
import { reportSchema, type Build } from '@/lib/reports/schema';
import { scratchFolder } from '@/tests/support/scratch';
import { bundle, EXPO_EMBED } from './bundling';
import { startCacheServer } from './cache-server';

const METRO_CONFIG = `const config = require('expo/metro-config').getDefaultConfig(__dirname);
const local = config.cacheStores;
config.cacheStores = ({ HttpStore }) => [...local, new HttpStore({ endpoint: process.env.REMOTE_CACHE, timeout: 600000 })];
module.exports = config;
`;

/** @param install A folder where `expo`, `react` and `react-native` are installed. */
export async function verifyNewerExpo(install: string): Promise<void> {
  const dir = scratchFolder({
    'expo-bridge/package.json': readFileSync(join(install, 'package.json'), 'utf8'),
    'expo-bridge/app.json': { expo: { name: 'app', slug: 'app', platforms: ['ios'] } },
    'expo-bridge/index.js': 'console.log(process.env.EXPO_PUBLIC_NAME);\n',
    'expo-bridge/metro.config.js': METRO_CONFIG,
  });
  symlinkSync(join(install, 'node_modules'), join(dir, 'expo-bridge/node_modules'), 'junction');
  const remote = await startCacheServer();

  // Each build has a local cache of its own, and they share the remote one.
  const measure = async (): Promise<Build> => {
    const out = join(scratchFolder(), 'report.json');
    await bundle(dir, EXPO_EMBED, { measure: ['--out', out], env: { REMOTE_CACHE: remote.url } });
    const [build] = reportSchema.parse(JSON.parse(readFileSync(out, 'utf8'))).builds;
    assert.ok(build?.fileMapMs && build.graphMs, 'The file map and the graph are timed');
    const stores = build.cacheStores.map(({ name, hits, lookups }) => `${name} ${hits} of ${lookups}`);
    console.log(`${describeBuild(build)}; file map ${build.fileMapMs} ms; ${stores.join(', ')}`);
    return build;
  };
  const hitRates = ({ cacheStores }: Build) =>
    cacheStores.map(({ name, hits, lookups }) => `${name} ${Math.round(hits / lookups)}`);
  try {
    assert.deepEqual(hitRates(await measure()), ['BinaryFileStore 0', 'HttpStore 0']);
    assert.deepEqual(hitRates(await measure()), ['BinaryFileStore 0', 'HttpStore 1']);
  } finally {
    remote.close();
  }
}
