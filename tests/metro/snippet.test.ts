import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { bundlerFor } from '@/lib/metro/bundler';
import { renderMetroConfig } from '@/lib/metro/form/render-config';
import { DiskTree } from '@/lib/repo/disk-tree';
import { RepoView } from '@/lib/repo/view';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { writeConfig } from '@/lib/shim/write';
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

function applySnippet(folder: string, root: string, name: string, shim: string, how = 'pasted') {
  const snippet = bundlerIn(folder, root).redirectSnippet(name, shim);
  if (how === 'written' && writeConfig(folder, snippet)) return;
  const { file, code, placement } = snippet;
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
  ({ files, status, imports }) =>
    Object.values(files).some((text) => text.includes('shims/splash')) &&
    Object.values(status).includes('blocked') &&
    imports.some(({ ios, android }) => ios?.kind === 'package' || android?.kind === 'package'),
);

test('the cases include bypassed shims', () => expect(bypassed.length).toBeGreaterThanOrEqual(8));

test.each(bypassed.map((each) => [each.name, each] as const))(
  'the fix for %s lands real Metro on the shim',
  async (_, each) => {
    const folder = installedFolder(each);
    const shim = 'expo-bridge/shims/splash.ts';
    for (const { specifier } of each.imports) applySnippet(folder, 'expo-bridge', specifier, shim);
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

const FORMS = [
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
  [
    'a config that has taken the names',
    { 'app/metro.config.js': `const shims = ${EXISTING}, path = 1;\nmodule.exports = shims;` },
  ],
] as const;

test.each(['pasted', 'written'].flatMap((how) => FORMS.map(([form, files]) => [how, form, files] as const)))(
  'two snippets, %s, share one resolveRequest in %s and leave other imports alone',
  async (how, _, files) => {
    const folder = scratchFolder({ ...INSTALLED, ...files });
    applySnippet(folder, 'app', 'old', 'app/shims/old.ts', how);
    applySnippet(folder, 'app', 'older', 'app/shims/old.ts', how);
    const { file } = bundlerIn(folder, 'app').redirectSnippet('old', 'app/shims/old.ts');
    expect(readFileSync(join(folder, file), 'utf8').match(/resolveRequest = /g)).toHaveLength(1);
    await expectLandings(folder, 'app', [
      ['app/index.js', 'older', 'app/shims/old.ts'],
      ['app/index.js', 'old', 'app/shims/old.ts'],
      ['app/index.js', 'other', 'app/node_modules/other/index.js'],
      ...(JSON.stringify(files).includes('mine')
        ? [['app/index.js', 'mine', 'app/own.js'] as [string, string, string]]
        : []),
    ]);
  },
);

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

const PLAN = { shims: {}, aliases: {}, singleCopies: [], watchFolders: [], blockedFolders: [] };

test.each([
  ['beside it', 'legacy', 'app', '../legacy'],
  ['in its parent folder', '.', 'app', '..'],
])('a rendered config loads a legacy app %s', async (_, legacy, root, up) => {
  const inLegacy = (path: string) => posix.join(legacy, path);
  const config = renderMetroConfig({
    shims: { old: './shims/old', logins: './shims/logins' },
    aliases: { '@': `${up}/src`, crypto: 'other' },
    singleCopies: ['react'],
    watchFolders: [up, '../shared'],
    blockedFolders: [`${up}/node_modules`],
  });
  const folder = scratchFolder({
    ...INSTALLED,
    'app/metro.config.js': config,
    'app/shims/logins/index.ts': "import 'logins';",
    'app/node_modules/logins/index.js': '',
    'app/node_modules/react/index.js': '',
    'shared/node_modules/react/index.js': '',
    'shared/a.js': '',
    [inLegacy('src/App.js')]: '',
    [inLegacy('node_modules/other/index.js')]: '',
  });
  await expectLandings(folder, root, [
    [inLegacy('src/App.js'), 'old', 'app/shims/old.ts'],
    [inLegacy('src/App.js'), '@/App', inLegacy('src/App.js')],
    [inLegacy('src/App.js'), 'other', 'app/node_modules/other/index.js'],
    [inLegacy('src/App.js'), 'crypto', 'app/node_modules/other/index.js'],
    ['shared/a.js', 'react', 'app/node_modules/react/index.js'],
    ['app/shims/logins/index.ts', 'logins', 'app/node_modules/logins/index.js'],
    ['app/shims/old.ts', 'logins', 'app/shims/logins/index.ts'],
  ]);
});

test('a written row goes into the table, and keeps the line ends', () => {
  const windows = (shims: Record<string, string>) =>
    `\uFEFF${renderMetroConfig({ ...PLAN, shims }).replaceAll('\n', '\r\n')}`;
  const folder = scratchFolder({ ...INSTALLED, 'app/metro.config.js': windows({}) });
  applySnippet(folder, 'app', 'old', 'app/own.js', 'written');
  applySnippet(folder, 'app', "it's", 'app/own.js', 'written');
  applySnippet(folder, 'app', 'old', 'app/shims/old.ts', 'written');
  expect(readFileSync(join(folder, 'app/metro.config.js'), 'utf8')).toBe(
    windows({ old: './shims/old', "it's": './own' }),
  );
});
