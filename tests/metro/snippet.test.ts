import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { bundlerFor } from '@/lib/metro/bundler';
import { DiskTree } from '@/lib/repo/disk-tree';
import { RepoView } from '@/lib/repo/view';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { PLATFORMS } from '@/lib/status/status';
import { startMetro } from '@/scripts/verify/metro/real-metro';
import { scratchFolder, writeFiles } from '../support/scratch';
import { APP, short } from './app';
import { CASES, installedFolder } from './fixtures';

beforeAll(prepareSandbox);

/** Expo is no dependency of this project, so real Metro gets its own defaults under that name. */
const EXPO_DEFAULTS = `
const { getDefaultConfig } = require(${JSON.stringify(createRequire(import.meta.url).resolve('metro-config'))});
exports.getDefaultConfig = (root) => ({
  ...getDefaultConfig.getDefaultValues(root),
  watchFolders: require('fs').existsSync(root + '/node_modules') ? [] : [require('path').dirname(root)],
});`;

const bundlerIn = (folder: string, root: string) => bundlerFor(new RepoView(new DiskTree(folder)), root);

function applySnippet(folder: string, root: string, name: string, shim: string) {
  const { file, code, placement } = bundlerIn(folder, root).redirectSnippet(name, shim);
  expect(existsSync(join(folder, file))).toBe(placement !== 'create');
  const before = placement === 'create' ? '' : readFileSync(join(folder, file), 'utf8');
  const edited = placement === 'edit' ? before.replace('export default', 'const exported =') : before;
  writeFiles(folder, { [file]: `${edited}\n${code}` });
}

async function expectLandings(
  folder: string,
  root: string,
  expected: [importer: string, specifier: string, path: string][],
) {
  const modules = existsSync(join(folder, root, 'node_modules')) ? `${root}/node_modules` : 'node_modules';
  writeFiles(folder, { [`${modules}/expo/metro-config.js`]: EXPO_DEFAULTS });
  const metro = await startMetro(folder, root);
  const bundler = bundlerIn(folder, root);
  for (const [importer, specifier, path] of expected) {
    for (const platform of PLATFORMS) {
      const file = path.replace('{platform}', platform);
      expect(await metro.resolve(importer, specifier, platform)).toBe(file);
      expect(file.startsWith(short(bundler.resolve(importer, specifier, platform)))).toBe(true);
    }
  }
  await metro.close();
}

const bypassed = CASES.filter(
  ({ status, imports }) =>
    Object.values(status).includes('blocked') &&
    imports.some(({ ios, android }) => ios?.kind === 'package' || android?.kind === 'package'),
);

test('the cases include bypassed shims', () => expect(bypassed.length).toBeGreaterThanOrEqual(8));

test.each(bypassed.map((each) => [each.name, each] as const))(
  'the fix for %s lands real Metro on the shim',
  async (_, each) => {
    const folder = installedFolder(each);
    const name = Object.keys(each.status)[0]!;
    const shim = 'expo-bridge/shims/splash.ts';
    applySnippet(folder, 'expo-bridge', name, shim);
    await expectLandings(
      folder,
      'expo-bridge',
      each.imports.map(({ file, specifier }) => [file, specifier, shim]),
    );
  },
);

const INSTALLED = {
  ...APP,
  'app/node_modules/old/index.js': '',
  'app/node_modules/other/index.js': '',
  'app/own.js': '',
};
const EXISTING =
  "{ resolver: { resolveRequest: (c, name, p) => c.resolveRequest(c, name === 'mine' ? './own' : name, p) } }";

test.each([
  ['no config', {}],
  ['an object with no last semicolon', { 'app/metro.config.js': `module.exports = ${EXISTING}` }],
  ['an async function', { 'app/metro.config.js': `module.exports = async () => (${EXISTING});` }],
  [
    'a function of the defaults',
    { 'app/metro.config.cjs': `module.exports = (base) => ({ ...base, ...${EXISTING} });` },
  ],
  ['a promise', { 'app/.config/metro.js': `module.exports = Promise.resolve(${EXISTING});` }],
  ['an ES module', { 'app/metro.config.mjs': `const mine = ${EXISTING};\nexport default mine;` }],
  ['an ES module that exports a function', { 'app/metro.config.mjs': `export default async () => (${EXISTING});` }],
  ['JSON', { 'app/metro.config.json': { resolver: { sourceExts: ['ts', 'js'] } } }],
  ['package.json', { 'app/package.json': { ...(APP['app/package.json'] as object), metro: {} } }],
])('the snippet works for %s, and leaves other imports alone', async (_, files) => {
  const folder = scratchFolder({ ...INSTALLED, ...files });
  applySnippet(folder, 'app', 'old', 'app/shims/old.ts');
  await expectLandings(folder, 'app', [
    ['app/index.js', 'old', 'app/shims/old.ts'],
    ['app/index.js', 'other', 'app/node_modules/other/index.js'],
    ...(JSON.stringify(files).includes('mine')
      ? [['app/index.js', 'mine', 'app/own.js'] as [string, string, string]]
      : []),
  ]);
});

test('snippets stack, and serve folders, platform variants and shims that were not watched', async () => {
  const shims = ['shims/old/index.ts', 'shims/old/lib/a.js.ts', 'app/shims/other.ios.ts', 'app/shims/other.android.ts'];
  const folder = scratchFolder({ ...INSTALLED, ...Object.fromEntries(shims.map((file) => [file, ''])) });
  applySnippet(folder, 'app', 'old', 'shims/old');
  applySnippet(folder, 'app', 'other', 'app/shims/other.ios.ts');
  await expectLandings(folder, 'app', [
    ['app/index.js', 'old', 'shims/old/index.ts'],
    ['app/index.js', 'old/lib/a.js', 'shims/old/lib/a.js.ts'],
    ['app/index.js', 'other', 'app/shims/other.{platform}.ts'],
  ]);
});

test('a new config is a .cjs file in a package of ES modules', () => {
  const folder = scratchFolder({ 'package.json': { type: 'module', dependencies: { expo: '54' } }, 'shim.ts': '' });
  expect(bundlerIn(folder, '.').redirectSnippet('old', 'shim.ts')).toMatchObject({
    file: 'metro.config.cjs',
    placement: 'create',
  });
});
