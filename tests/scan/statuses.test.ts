import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { gitRepo } from '../support/git-repo';
import {
  CALLER,
  expoManifest,
  inPlace,
  LEGACY,
  legacyManifest,
  metroConfig,
  REDIRECT,
  scanFiles,
  scanFolder,
  SHIM,
  SHIMMED,
  SPLASH,
  STARTED,
} from '../support/monorepo';

const SVG = 'react-native-svg';
const UNUSED = { 'legacy/src/App.tsx': 'export {};\n' };
const statusIn = async (files, name = SPLASH) => (await scanFiles(files)).statuses[name];

describe('migrated', () => {
  it('needs a replacement while the legacy app links the package', async () => {
    expect((await scanFiles({ ...STARTED, ...UNUSED })).of()).toMatchObject({
      status: 'migrated',
      replacement: 'expo-splash-screen',
    });
    expect(await statusIn({ ...STARTED, ...UNUSED, 'expo-bridge/package.json': expoManifest() })).toBe('pending');
  });

  it('is not reached while a submodule may hide a use', async () => {
    const boot = { 'shared/boot.ts': CALLER };
    const { dir, git, commit } = gitRepo({ ...STARTED, ...UNUSED, ...boot });
    git('rm', '-rq', '--cached', 'shared');
    git('init', '-q', 'shared');
    git('-C', 'shared', 'add', '-A');
    git('-C', 'shared', 'commit', '-qm', 'Start');
    commit({
      '.gitmodules': '[submodule "shared"]\r\n\tpath = shared\r\n[submodule "e2e"]\r\n\tpath = legacy/e2e\r\n',
    });

    const fromCommit = await scanFolder(dir, { ref: 'HEAD' });
    expect(fromCommit.of()).toMatchObject({ status: 'pending', reason: expect.stringMatching(/unknown.*shared/) });
    expect(fromCommit.findings.filter(({ code }) => code === 'submodule-not-read')).toHaveLength(1);
    const fromDisk = await scanFolder(dir);
    expect(fromDisk.of().uses).toMatchObject([{ file: 'shared/boot.ts' }]);
    expect(fromDisk.finding('submodule-not-read')).toBeUndefined();

    commit({ 'shimboard.config.json': { exclude: ['shared/**'] } });
    expect((await scanFolder(dir, { ref: 'HEAD' })).of().status).toBe('migrated');
  });

  it('is not reached while the clone lacks a source file', async () => {
    const { dir, git } = gitRepo(STARTED);
    const id = git('rev-parse', 'HEAD:legacy/src/App.tsx');
    rmSync(join(dir, '.git/objects', id.slice(0, 2), id.slice(2)));
    expect((await scanFolder(dir, { ref: 'HEAD' })).of()).toMatchObject({
      status: 'pending',
      reason: 'It is unknown whether a use is left, because legacy/src/App.tsx could not be read.',
    });
  });

  it('is not reached while the Expo app depends on the package', async () => {
    expect(await statusIn(inPlace(SPLASH, 'expo-splash-screen'))).toBe('pending');
  });
});

describe('uses', () => {
  it.each([
    ['a test', { 'legacy/src/App.test.tsx': CALLER }],
    ['a mock', { 'legacy/__mocks__/splash.js': CALLER }],
    ['a story', { 'shared/Button.stories.tsx': CALLER }],
    ['tooling', { 'legacy/scripts/build.js': CALLER, 'legacy/jest.setup.js': CALLER }],
    ['a web file', { 'shared/boot.web.ts': CALLER }],
    ['the web half of a native pair', { 'shared/pair.ts': CALLER, 'shared/pair.native.ts': '' }],
    ['a file behind __DEV__', { 'shared/boot.ts': "if (__DEV__) require('./debug');", 'shared/debug.ts': CALLER }],
    ['a file imported for its types', { 'shared/boot.ts': "import type { A } from './a';", 'shared/a.ts': CALLER }],
    ['an example app', { 'legacy/kiosk/package.json': { dependencies: { left: '*' } }, 'legacy/kiosk/a.js': CALLER }],
    ['an excluded file', { 'shimboard.config.json': { exclude: ['shared/old/**'] }, 'shared/old/a.js': CALLER }],
  ])('leave out %s', async (_, files) => {
    expect((await scanFiles({ ...STARTED, ...UNUSED, ...files })).of()).toMatchObject({ status: 'migrated', uses: [] });
  });

  it.each([
    [
      'a file named like a test that an entry point reaches',
      'shared/ab.test.ts',
      { 'shared/boot.ts': "import './ab.test';" },
    ],
    ['require.context', 'shared/screens/a.ts', { 'shared/boot.ts': "require.context('./screens');" }],
    [
      'a folder that no manifest names',
      'elsewhere/a.ts',
      {
        'shared/boot.ts': "import '../elsewhere/a';",
        'expo-bridge/metro.config.js': metroConfig("config.watchFolders.push(here('..'));"),
      },
    ],
    [
      "Expo Router's routes",
      'expo-bridge/app/(tabs)/home.tsx',
      {
        'expo-bridge/index.js': "import 'expo-router/entry';",
        'expo-bridge/package.json': expoManifest('expo-router'),
      },
    ],
  ])('are loaded through %s', async (_, file, files) => {
    const { uses } = (await scanFiles({ ...STARTED, ...UNUSED, [file]: CALLER, ...files })).of();
    expect(uses).toMatchObject([{ file, line: 1, ios: { kind: 'unresolved' } }]);
  });

  it('include app code that nothing imports yet, as not loaded', async () => {
    const { uses, status } = (await scanFiles({ ...STARTED, ...UNUSED, 'shared/__swaps__/later.ts': CALLER })).of();
    expect([status, uses]).toEqual([
      'pending',
      [{ file: 'shared/__swaps__/later.ts', line: 1, specifier: SPLASH, ios: null, android: null }],
    ]);
  });

  it('are all judged when the entry point cannot be followed', async () => {
    const scan = await scanFiles({ ...SHIMMED, 'expo-bridge/index.js': null, 'shared/a.ios.ts': CALLER });
    expect(scan.finding('entry-not-followed')).toBeDefined();
    expect(scan.of().uses.map(({ ios, android }) => [ios?.kind, android?.kind])).toEqual([
      ['shim', 'shim'],
      ['shim', undefined],
    ]);
  });
});

it('calls a package compatible once the Expo app has it', async () => {
  const legacy = { 'legacy/package.json': legacyManifest(SVG) };
  expect(await statusIn({ ...LEGACY, ...legacy }, SVG)).toBe('compatible');
  expect(await statusIn({ ...STARTED, ...legacy }, SVG)).toBe('pending');
  expect(await statusIn({ ...STARTED, ...legacy, 'expo-bridge/package.json': expoManifest(SVG) }, SVG)).toBe(
    'compatible',
  );
});

it('tracks what is native by evidence, never by name', async () => {
  const scan = await scanFiles({
    ...inPlace('react-native-only-javascript', 'plain-name', 'expo-image', 'lodash'),
    'ios/Podfile.lock':
      'DEPENDENCIES:\n  - Plain (from `../node_modules/plain-name`)\n\nEXTERNAL SOURCES:\n  Plain:\n    :path: "../node_modules/plain-name"\n',
  });
  expect(scan.statuses).toEqual({ 'plain-name': 'compatible' });
  expect(scan.of('plain-name').evidence).toContain('ios/Podfile.lock');
});

it('tracks a React Native package that is redirected, but no alias or polyfill', async () => {
  const table =
    "{ 'react-native-unheard-of': here('shims/splash.ts'), crypto: here('shims/splash.ts'), 'react-native-own-folder': here('src'), '@app/boot': here('../shared/boot.ts') }";
  const scan = await scanFiles({
    ...SHIMMED,
    'expo-bridge/metro.config.js': metroConfig(`config.resolver.extraNodeModules = ${table};`),
    'shared/boot.ts': "import 'react-native-unheard-of'; import 'crypto';",
  });
  expect(scan.statuses).toEqual({ [SPLASH]: 'pending', 'react-native-unheard-of': 'shimmed' });
});

it("takes the project's word over the catalogue's", async () => {
  const catalog = {
    [SPLASH]: { verdict: 'keep' },
    [SVG]: { native: false },
    'acme-scanner': { verdict: 'no-equivalent' },
  };
  const scan = await scanFiles({ ...inPlace(SPLASH, SVG, 'acme-scanner'), 'shimboard.config.json': { catalog } });
  expect(scan.statuses).toEqual({ [SPLASH]: 'compatible', 'acme-scanner': 'no-equivalent' });
});

it('never blocks on a config that cannot be evaluated', async () => {
  const scan = await scanFiles({ ...SHIMMED, 'expo-bridge/metro.config.js': 'module.exports = {{' });
  expect(scan.of()).toMatchObject({ status: 'pending', uses: [{ ios: { kind: 'unknown' } }] });
  expect(scan.findings.map(({ file }) => file)).toContain('expo-bridge/metro.config.js');
});

it('says that a shim may exist when the config cannot be evaluated', async () => {
  const scan = await scanFiles({ ...SHIMMED, 'expo-bridge/metro.config.js': 'module.exports = {{' });
  expect(scan.of().findings).toMatchObject([{ code: 'shim-unknown', file: 'legacy/src/App.tsx' }]);
});

it('neither trusts nor blocks a shim that cannot be parsed', async () => {
  const file = 'expo-bridge/shims/splash.ts';
  expect((await scanFiles({ ...SHIMMED, [file]: '\nexport default { hide( }' })).of()).toMatchObject({
    status: 'pending',
    findings: [{ code: 'shim-unknown', file, line: 2 }],
  });
});

it('tracks no package that the app never had, whatever resolveRequest answers for it', async () => {
  const config = metroConfig(
    'config.resolver.resolveRequest = async (context, name) => context.resolveRequest(context, name);',
  );
  expect(Object.keys((await scanFiles({ ...SHIMMED, 'expo-bridge/metro.config.js': config })).statuses)).toEqual([
    SPLASH,
  ]);
});

const dependingOn = (ranges) => ({ main: 'index.js', dependencies: { ...expoManifest().dependencies, ...ranges } });

it('knows a package that is installed under another name, and takes that for no shim', async () => {
  const scan = await scanFiles({
    ...inPlace(),
    'package.json': dependingOn({ launch: `npm:${SPLASH}@3`, shapes: `npm:${SVG}@15` }),
    'src/App.tsx': "import 'launch'; import 'shapes';",
  });
  expect(scan.statuses).toEqual({ launch: 'pending', shapes: 'compatible' });
  expect(scan.of('launch')).toMatchObject({ catalog: { verdict: 'replace' }, uses: [{ specifier: 'launch' }] });
});

it('takes a local package for a shim when it has the name and none of the native code', async () => {
  const files = {
    ...inPlace(),
    'package.json': dependingOn({ [SPLASH]: 'file:packages/splash', 'expo-splash-screen': '*' }),
    'src/App.tsx': CALLER,
    'packages/splash/package.json': { name: SPLASH },
    'packages/splash/index.ts': SHIM,
  };
  expect(await statusIn(files)).toBe('shimmed');
  expect(await statusIn({ ...files, 'packages/splash/Splash.podspec': '' })).toBe('compatible');
});

it('calls a shimmed JavaScript package migrated once its uses and its dependency are gone', async () => {
  const name = 'react-native-only-javascript';
  const repo = gitRepo({ ...LEGACY, 'legacy/package.json': legacyManifest(name) });
  repo.commit({
    ...SHIMMED,
    ...UNUSED,
    'legacy/package.json': legacyManifest(),
    'expo-bridge/metro.config.js': REDIRECT.replace(SPLASH, name),
  });
  expect((await scanFolder(repo.dir)).of(name)).toMatchObject({
    status: 'migrated',
    findings: [{ code: 'shim-unused' }],
  });
});

it('follows a native module of the repository to its Expo successor', async () => {
  const old = {
    ...STARTED,
    'legacy/ios/App/Compass.m': '@implementation Compass\nRCT_EXPORT_MODULE();\n@end\n',
    'shared/boot.ts': "import { NativeModules } from 'react-native';\nNativeModules.Compass.start();",
  };
  const successor = {
    'expo-bridge/modules/compass/ios/CompassModule.swift':
      'import ExpoModulesCore\npublic class CompassModule: Module {\n  public func definition() -> ModuleDefinition {\n    Name("Compass")\n  }\n}\n',
  };
  expect((await scanFiles(old)).of('Compass')).toMatchObject({
    status: 'no-equivalent',
    kind: 'module',
    uses: [{ file: 'shared/boot.ts', line: 2 }],
  });
  expect(await statusIn({ ...old, ...successor }, 'Compass')).toBe('pending');
  expect(await statusIn({ ...old, ...successor, 'shared/boot.ts': "requireNativeModule('Compass');" }, 'Compass')).toBe(
    'migrated',
  );
});

it.each([
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16, big-endian with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
])('gives the same scan for files saved with %s', async (_, save) => {
  const files = { ...SHIMMED, 'shimboard.config.json': { legacy: 'legacy' } };
  const saved = Object.entries(files).map(([path, content]) => [
    path,
    save(typeof content === 'string' ? content : JSON.stringify(content, null, 2)),
  ]);
  expect(JSON.stringify(await scanFiles(Object.fromEntries(saved)))).toBe(JSON.stringify(await scanFiles(files)));
});

it('judges every use when a require.context filter never finishes', async () => {
  const scan = await scanFiles({
    ...STARTED,
    'shared/boot.ts': "require.context('./screens', true, /(a+)+b/);",
    [`shared/screens/${'a'.repeat(60)}.ts`]: '',
  });
  expect(scan.finding('entry-not-followed')?.message).toContain('shared/boot.ts');
});
