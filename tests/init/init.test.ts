import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { planInit } from '@/lib/init/plan';
import { writeNewFiles } from '@/lib/shim/write';
import { shimboard } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { onPrebuild, scanFolder } from '../support/monorepo';
import { scratchFolder, writeFiles, type Files } from '../support/scratch';
import { LEGACY_APP, MANIFEST } from './legacy-app';

const SHIMMED = {
  'react-native-config': 'shimmed',
  'react-native-keychain': 'compatible',
  'react-native-push-notification': 'shimmed',
  'react-native-splash-screen': 'shimmed',
  'react-native-svg': 'compatible',
};
const under = (folder, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
const withManifest = (more, dependencies = {}) => ({
  'package.json': { ...MANIFEST, ...more, dependencies: { ...MANIFEST.dependencies, ...dependencies } },
});
const errorsOf = (scan) =>
  [...scan.findings, ...scan.packages.flatMap(({ findings }) => findings)].filter(
    ({ severity, code }) => severity === 'error' && !/plugin|setting/.test(code),
  );

async function init(files: Files, options = {}) {
  const dir = scratchFolder(files);
  const plan = await planInit({ dir, out: 'expo-bridge', cache: false, ...options });
  writeNewFiles(dir, plan.files, '');
  const read = (name) => readFileSync(join(dir, plan.folder, name), 'utf8');
  const has = (name) => existsSync(join(dir, plan.folder, name));
  const edit = (file) => plan.edits.find((each) => each.file === file);
  return { dir, ...plan, left: plan.left.join('\n'), read, has, edit, manifest: JSON.parse(read('package.json')) };
}

describe('layouts', () => {
  const inWorkspace = (root: Files) => ({ ...under('apps/mobile', LEGACY_APP), ...root });
  const npm = { 'package.json': { private: true, workspaces: ['apps/*'] } };

  test.each([
    ['at the root', LEGACY_APP, 'cd expo-bridge,npm install,npx expo export'],
    ['in legacy/', under('legacy', LEGACY_APP), 'cd expo-bridge,npm install,npx expo export'],
    ['in an npm workspace', inWorkspace(npm), 'npm install,cd expo-bridge,npx expo export'],
    ['in a Yarn workspace', inWorkspace({ ...npm, 'yarn.lock': '' }), 'yarn install,cd expo-bridge,npx expo export'],
    [
      'in a pnpm workspace',
      inWorkspace({ 'package.json': {}, 'pnpm-workspace.yaml': 'packages:\n  - apps/*\n' }),
      'pnpm install,cd expo-bridge,npx expo export',
    ],
  ])('an app %s gets a bridge that loads all of it, with every shim in effect', async (_, files, next) => {
    const made = await init(files);
    const list = made.edits.find(({ instruction }) => instruction.includes('workspace'));
    expect([made.next.join(), Boolean(list)]).toEqual([next, !next.startsWith('cd')]);
    if (list) writeFiles(made.dir, { [list.file]: list.file.endsWith('.json') ? `{${list.code}}` : list.code });

    const scan = await scanFolder(made.dir);
    expect(scan.layout).toMatchObject({ shape: 'separate', expo: 'expo-bridge' });
    expect([scan.statuses, errorsOf(scan)]).toEqual([SHIMMED, []]);
    expect(scan.of('react-native-config').uses.map(({ ios }) => ios)).toEqual([
      { kind: 'shim', path: 'expo-bridge/shims/react-native-config.ts' },
    ]);
  });

  test('a folder that the workspace lists already needs no edit, and its forced versions are named', async () => {
    const root = { 'package.json': { workspaces: ['apps/*'], resolutions: { react: '18.2.0' } }, 'yarn.lock': '' };
    const { edits, left, manifest } = await init(inWorkspace(root), { out: 'apps/expo' });
    expect(edits).toEqual([]);
    expect(left).toContain('forces the version of react.');
    expect(manifest.workspaces).toEqual({ nohoist: ['**'] });
  });

  test("the root app's printed edits work when they are pasted", async () => {
    const { dir, edit } = await init(LEGACY_APP);
    expect(edit('package.json').code).toBe('"modulePathIgnorePatterns": ["<rootDir>/expo-bridge/"]');
    expect(edit('tsconfig.json').code).toBe('"exclude": ["**/node_modules", "**/Pods", "expo-bridge"]');
    const pasted = `${LEGACY_APP['metro.config.js']}\n${edit('metro.config.js').code}`;
    expect((await init({ ...LEGACY_APP, 'metro.config.js': pasted })).edit('metro.config.js')).toBeUndefined();
    writeFiles(dir, { 'metro.config.js': pasted });
    expect((await scanFolder(dir)).statuses).toEqual(SHIMMED);
  });
});

describe('the manifest', () => {
  test.each([
    [undefined, '~58.', '0.88'],
    [54, '~54.', '0.81'],
  ])("with --sdk %s has that SDK's versions, what can stay, and no tool of the CLI", async (sdk, expo, native) => {
    const { dependencies, devDependencies } = (await init(LEGACY_APP, { sdk })).manifest;
    expect([dependencies.expo.slice(0, 4), dependencies['react-native'].slice(0, 4)]).toEqual([expo, native]);
    expect(dependencies).toMatchObject({ 'react-native-keychain': '^8.2.0', 'expo-splash-screen': expect.any(String) });
    const names = Object.keys({ ...dependencies, ...devDependencies });
    expect(names.filter((name) => /^@react-native\/|^jest|config$|^react-native-splash/.test(name))).toEqual([]);
  });

  test('keeps locked versions, undeclared imports, peers, paths and overrides', async () => {
    const locked = { dayjs: '1.11.3', charts: '2.0.1', invariant: '2.2.4', d3: '7.0.0' };
    const packages = Object.fromEntries(
      Object.entries(locked).map(([name, version]) => [`node_modules/${name}`, { version }]),
    );
    Object.assign(packages['node_modules/charts'], { dependencies: { invariant: '*' }, peerDependencies: { d3: '*' } });
    const { manifest, read } = await init({
      ...LEGACY_APP,
      ...withManifest(
        { overrides: { minimist: '1.2.8', react: '18.2.0', dayjs: '^1.10.0' } },
        { dayjs: '^1.10.0', charts: '^2.0.0', maths: 'file:./libs/maths', 'react-native-reanimated': '3.14.0' },
      ),
      'package-lock.json': { lockfileVersion: 3, packages },
      '.npmrc': '@acme:registry=https://npm.example.com\n//npm.example.com/:_authToken=secret\n',
      'libs/maths/package.json': { name: 'maths' },
      'libs/maths/index.js': '',
      'src/start-up.js': "import 'invariant';\nimport 'maths';\nimport 'charts';",
    });
    expect(manifest.dependencies).toMatchObject({
      dayjs: '1.11.3',
      d3: '7.0.0',
      invariant: '2.2.4',
      maths: 'file:../libs/maths',
      'react-native-worklets': expect.any(String),
    });
    expect(manifest.overrides).toEqual({ minimist: '1.2.8' });
    expect(read('.npmrc')).toMatch(/^@acme:registry=\S+\n#.*\nlegacy-peer-deps=true\n$/);
    expect(read('metro.config.js')).not.toContain("'maths'");
  });

  const peerLocks = {
    'package-lock.json': {
      lockfileVersion: 3,
      packages: {
        'node_modules/kit': { version: '1.0.0', dependencies: { popper: '*' } },
        'node_modules/popper': { version: '1.0.0', peerDependencies: { d3: '*', motion: '*', typescript: '*' } },
        'node_modules/d3': { version: '7.0.0' },
        'node_modules/motion': { version: '2.0.0' },
        'node_modules/typescript': { version: '5.0.0' },
      },
    },
    'bun.lock': JSON.stringify({
      packages: {
        kit: ['kit@1.0.0', '', { dependencies: { popper: '*' } }],
        popper: ['popper@1.0.0', '', { peerDependencies: { d3: '*', typescript: '*' } }],
        d3: ['d3@7.0.0', '', {}],
        typescript: ['typescript@5.0.0', '', {}],
      },
    }),
  };

  test.each([
    ['package-lock.json', ['d3', 'motion', 'react-dom']],
    ['bun.lock', ['d3', 'react-dom']],
    ['yarn.lock', ['react-dom']],
  ])('with %s, installs what a dependency takes from the devDependencies or got unasked', async (lockfile, added) => {
    const devDependencies = { d3: '7.0.0', 'react-dom': '18.2.0', typescript: '5.0.0', nodemon: '3.0.0' };
    const { manifest } = await init({
      ...LEGACY_APP,
      ...withManifest({ devDependencies }, { kit: '1.0.0' }),
      [lockfile]: peerLocks[lockfile] ?? '',
    });
    const names = ['motion', ...Object.keys(devDependencies)].filter((name) => name in manifest.dependencies);
    expect(names.sort()).toEqual(added);
    expect(manifest.dependencies['react-dom']).toBe(manifest.dependencies.react);
  });

  test("installs the stand-ins for Node's modules that a dependency finds by luck", async () => {
    const packages = {
      'node_modules/jest': { version: '29.6.3', dependencies: { string_decoder: '*', chalk: '*' } },
      'node_modules/string_decoder': { version: '1.3.0' },
      'node_modules/chalk': { version: '4.1.2' },
    };
    const { manifest } = await init({ ...LEGACY_APP, 'package-lock.json': { lockfileVersion: 3, packages } });
    expect(manifest.dependencies.string_decoder).toBe('1.3.0');
    expect(manifest.dependencies).not.toHaveProperty('chalk');
  });

  test('names an install script that does more than the bridge does', async () => {
    const leftWith = async (scripts) => (await init({ ...LEGACY_APP, ...withManifest({ scripts }) })).left;
    const usual = { postinstall: 'npx patch-package && cd ios && pod install', prepare: 'husky install' };
    expect(await leftWith(usual)).not.toContain('does not run');
    expect(await leftWith({ postinstall: 'node generate.js && patch-package' })).toContain("legacy app's postinstall.");
  });

  test('takes the slug from the first name that has Latin letters', async () => {
    const { read } = await init({ ...LEGACY_APP, 'app.json': { name: 'Kites', displayName: '风筝' } });
    expect(JSON.parse(read('app.json')).expo.slug).toBe('kites');
  });

  test('carries a patch only with the version that it is for', async () => {
    const outdated = ['react-native+0.74.3', 'react-native-svg+15.4.0', 'react-native-config+1.5.2'];
    const patches = Object.fromEntries(outdated.map((name) => [`patches/${name}.patch`, '']));
    const { files, manifest, left } = await init({ ...LEGACY_APP, ...patches });
    expect(files.map(({ path }) => path).filter((path) => path.endsWith('.patch'))).toEqual([
      'expo-bridge/patches/left-pad+1.3.0.patch',
    ]);
    expect(manifest.scripts.postinstall).toBe('patch-package');
    expect(left).toContain('patches/react-native+0.74.3.patch and patches/react-native-svg+15.4.0.patch.');
  });

  test("carries Yarn's and pnpm's patches in their own ways", async () => {
    const app = { ...LEGACY_APP, 'patches/left-pad+1.3.0.patch': null };
    const range = 'patch:left-pad@npm%3A1.3.0#~/.yarn/patches/left-pad-npm-1.3.0-ab.patch';
    const yarn = await init({
      ...app,
      ...withManifest({ packageManager: 'yarn@4.5.0' }, { 'left-pad': range }),
      'yarn.lock': '',
      '.yarn/patches/left-pad-npm-1.3.0-ab.patch': '',
    });
    expect(yarn.manifest.dependencies['left-pad']).toBe(
      'patch:left-pad@npm%3A1.3.0#./patches/left-pad-npm-1.3.0-ab.patch',
    );
    expect([yarn.has('patches/left-pad-npm-1.3.0-ab.patch'), yarn.read('yarn.lock')]).toEqual([true, '']);

    const patchedDependencies = { 'left-pad@1.3.0': 'patches/left-pad@1.3.0.patch' };
    const pnpmFiles = { 'pnpm-lock.yaml': '', 'patches/left-pad@1.3.0.patch': '' };
    const pnpm = await init({ ...app, ...withManifest({ pnpm: { patchedDependencies } }), ...pnpmFiles });
    expect([pnpm.manifest.pnpm, pnpm.has('pnpm-workspace.yaml')]).toEqual([{ patchedDependencies }, true]);
  });

  test('what must go and has no shim is installed so that the app bundles, and a lacking member blocks', async () => {
    const { dir, left, manifest } = await init({
      ...LEGACY_APP,
      ...withManifest({}, { 'react-native-share-menu': '6.0.0' }),
      'src/start-up.js': "import 'react-native-share-menu';\nimport S from 'react-native-splash-screen';\nS.show();",
    });
    expect(manifest.dependencies['react-native-share-menu']).toBe('6.0.0');
    expect(left).toMatch(/react-native-share-menu must go\..*\n(?:.*\n)*.*blocked until you write default.show/);
    const scan = await scanFolder(dir);
    expect(scan.statuses).toMatchObject({
      'react-native-share-menu': 'pending',
      'react-native-splash-screen': 'blocked',
    });
    expect(scan.finding('shim-incomplete').message).toContain('cannot be shown again');
  });
});

describe('aliases', () => {
  const babel = (plugin) => ({ 'babel.config.js': `module.exports = { plugins: [${plugin}] };` });
  const metro = (resolver) => ({ 'metro.config.js': `module.exports = { resolver: ${resolver} };` });

  test.each([
    [
      'a pattern',
      babel(String.raw`['module-resolver', { alias: { '^~(.+)': './src/\\1' } }]`),
      '~lib/keys',
      "'~lib': '../src/lib'",
    ],
    ['root-import', babel("['root-import', { rootPathSuffix: 'src' }]"), '~/lib/keys', "'~': '../src'"],
    ['a root folder', babel("['module-resolver', { root: ['./src/lib'] }]"), 'keys', "'keys': '../src/lib/keys'"],
    [
      'extraNodeModules',
      metro("{ extraNodeModules: { lib: __dirname + '/src/lib' } }"),
      'lib/keys',
      "'lib': '../src/lib'",
    ],
    [
      'resolveRequest',
      metro("{ resolveRequest: (c, name, p) => c.resolveRequest(c, name.replace(/^#app/, __dirname + '/src'), p) }"),
      '#app/lib/keys',
      "'#app': '../src'",
    ],
  ])('one from %s becomes a row, and its file is loaded', async (_, config, specifier, row) => {
    const { dir, read } = await init({
      'package.json': MANIFEST,
      'index.js': `import '${specifier}';`,
      'src/lib/keys/index.js': "import 'react-native-keychain';",
      ...config,
    });
    expect(read('metro.config.js')).toContain(row);
    expect((await scanFolder(dir)).of('react-native-keychain').uses[0].android).toMatchObject({ kind: 'package' });
  });

  test('a polyfill that only dependencies import is kept', async () => {
    const polyfill = metro("{ extraNodeModules: { stream: require.resolve('readable-stream') } }");
    const { read } = await init({ ...LEGACY_APP, ...withManifest({}, { 'readable-stream': '3.6.0' }), ...polyfill });
    expect(read('metro.config.js')).toMatch(/'stream': 'readable-stream'/);
  });
});

test('Babel plugins keep their options and environments, and code that cannot be copied is named', async () => {
  const config = `module.exports = (api) => ({
    presets: ['module:metro-react-native-babel-preset', 'nativewind/babel'],
    plugins: [
      ['module:react-native-dotenv', { moduleName: '@env' }],
      './tools/plugin.js',
      ['lodash', { id: () => 'a' }],
      api.env('production') && 'transform-remove-console',
      'react-native-reanimated/plugin',
    ].filter(Boolean),
  });`;
  const manifest = withManifest({}, { nativewind: '4.1.0', 'react-native-dotenv': '3.4.0' });
  const { read, left } = await init({ ...LEGACY_APP, ...manifest, 'babel.config.js': config });
  const module = { exports: {} };
  new Function('module', read('babel.config.js'))(module);
  expect(module.exports).toEqual({
    presets: ['babel-preset-expo', 'nativewind/babel'],
    plugins: [['module:react-native-dotenv', { moduleName: '@env', path: '../.env' }], '../tools/plugin.js'],
    env: { production: { plugins: ['transform-remove-console'] } },
  });
  expect(left).toContain('Copy the Babel plugin lodash');
});

describe('the entry', () => {
  const register = (name, provider) => `AppRegistry.registerComponent(${name}, ${provider});\n`;
  const start = "import { AppRegistry } from 'react-native';\nimport { Root } from './src/App';\n";

  test('shows the splash screen, runs the legacy entry and registers its component', async () => {
    const entry = (await init(LEGACY_APP)).read('index.js');
    expect(entry).toMatch(
      /shims\/react-native-splash-screen';\n.*\nimport '..\/index';\nimport App from '..\/src\/App';/,
    );
    expect(entry).toContain('registerRootComponent(App);');
  });

  test.each([
    [
      'a named export',
      { 'index.js': start + register("'A'", '() => Root') },
      "import { Root as App } from '../src/App'",
    ],
    [
      'a wrapped component',
      { 'index.js': start + register("'A'", '() => wrap(Root)') },
      "runApplication('A', ...args)",
    ],
    [
      'one of two',
      { 'index.js': start + register("'Share'", '() => Root') + register("'Kites'", '() => Root') },
      "runApplication('Kites', ...args)",
    ],
    [
      'one for each platform',
      {
        'index.js': null,
        'index.ios.js': start + register("'I'", '() => Root'),
        'index.android.js': start + register("'A'", '() => Root'),
        'ios/Kites/AppDelegate.m': 'moduleName:@"I"',
        'android/app/MainActivity.kt': 'getMainComponentName(): String = "A"',
      },
      "Platform.OS === 'ios' ? 'I' : 'A'",
    ],
  ])('starts %s', async (_, files, line) => {
    expect((await init({ ...LEGACY_APP, ...files })).read('index.js')).toContain(line);
  });

  test('says so when the app registers no root', async () => {
    const { left } = await init({ ...LEGACY_APP, 'index.js': "Navigation.registerComponent('Home', () => Home);" });
    expect(left).toContain('Register the root component in index.js');
  });
});

describe('the command', () => {
  test('--dry-run shows all and writes nothing; a run adds one folder and ends with the next command', async () => {
    const repo = gitRepo(LEGACY_APP);
    const dry = await shimboard(['init', repo.dir, '--dry-run']);
    expect(dry.stdout).toMatch(/==> expo-bridge\/metro.config.js\n.*resolveRequest.*Edit these files yourself/s);
    expect(dry.stdout).not.toMatch(/api\.example\.com|SIGNING_KEY/);
    expect(repo.git('status', '--porcelain')).toBe('');

    const { code, stdout } = await shimboard(['init'], { cwd: repo.dir });
    expect([code, stdout.trimEnd().split('\n').at(-1)]).toEqual([
      0,
      '  cd expo-bridge && npm install && npx expo export',
    ]);
    expect(repo.git('status', '--porcelain').trim()).toBe('?? expo-bridge/');
    expect((await shimboard(['init', repo.dir, '--out', 'again'])).stderr).toContain(
      'an Expo app in expo-bridge already',
    );
  });

  test.each([
    [LEGACY_APP, ['--sdk', '53'], 'Choose an SDK from 54'],
    [LEGACY_APP, ['--out', 'src'], 'src already exists and is not empty'],
    [LEGACY_APP, ['--out', '../beside'], 'outside the repository'],
    [{ ...LEGACY_APP, 'expo-bridge/.gitignore': 'mine' }, [], 'expo-bridge/.gitignore already exists'],
    [onPrebuild(), [], "an Expo app at the repository's root already"],
    [{ 'README.md': '' }, [], 'No React Native app found'],
  ])('refuses bad input, and writes nothing (%#)', async (files, args, cause) => {
    const dir = scratchFolder(files);
    const { code, stderr } = await shimboard(['init', dir, ...args]);
    expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
    expect(existsSync(join(dir, 'expo-bridge/package.json'))).toBe(false);
  });
});

test("the legacy app's native settings are in the app config", async () => {
  const { dir, read } = await init(LEGACY_APP);
  expect(JSON.parse(read('app.json')).expo).toMatchObject({
    name: 'Kites',
    android: { package: 'com.example.kites', allowBackup: false },
    plugins: expect.arrayContaining(['expo-notifications']),
  });
  const { nativeSettings } = await scanFolder(dir);
  const statusOf = (key) => nativeSettings.find((setting) => setting.key === key).status;
  expect(['NSCameraUsageDescription', 'android.permission.CAMERA'].map(statusOf)).toEqual(['carried', 'carried']);
});

test.each([
  ["import 'react-native-gesture-handler';", '~3.'],
  ["import Row from 'react-native-gesture-handler/Swipeable';\nRow();", '~2.'],
  ["import { gestureHandlerRootHOC } from 'react-native-gesture-handler';\ngestureHandlerRootHOC();", '~2.'],
])("a package is held back only for what the SDK's version has dropped: %s", async (source, range) => {
  const old = {
    'react-native-gesture-handler': '2.17.1',
    'react-native-reanimated': '3.14.0',
    '@gorhom/bottom-sheet': '4.6.4',
  };
  const { manifest, left } = await init({ ...LEGACY_APP, ...withManifest({}, old), 'src/start-up.js': source });
  expect(manifest.dependencies['react-native-gesture-handler'].slice(0, 3)).toBe(range);
  expect(left).toContain('Upgrade @gorhom/bottom-sheet');
});

test("a mock that only a tool's file imports does not block a shim", async () => {
  const { left, has } = await init({ ...LEGACY_APP, 'testenv.js': "import 'react-native-config/mock';" });
  expect([has('shims/react-native-config.ts'), left.includes('blocked')]).toEqual([true, false]);
});

test("a path in a Babel plugin's options still leads to its file", async () => {
  const options = "{ config: './theme.ts', output: './generated', name: 'theme.ts' }";
  const babel = `module.exports = { plugins: [['@tamagui/babel-plugin', ${options}]] };`;
  const made = await init({ ...LEGACY_APP, 'babel.config.js': babel, 'theme.ts': '' });
  expect(made.read('babel.config.js')).toContain("{ config: '../theme.ts', output: './generated', name: 'theme.ts' }");
});

test('a package that a platform does not link stays unlinked, unless it was linked by hand', async () => {
  const made = await init({
    ...LEGACY_APP,
    'android/settings.gradle': "project(':svg').projectDir = file('../node_modules/react-native-svg/android')",
    'react-native.config.js': `module.exports = { dependencies: {
      'react-native-keychain': { platforms: { android: null, ios: { configurations: ['Debug'] } } },
      'react-native-svg': { platforms: { android: null } },
      'react-native-flipper': { platforms: { ios: null } },
    } };`,
  });
  expect(made.read('react-native.config.js').match(/'.*/g)).toEqual([
    "'react-native-keychain': { platforms: { android: null } },",
  ]);
  expect(made.left).toContain('changes how these are linked: react-native-keychain.');
  expect((await init(LEGACY_APP)).has('react-native.config.js')).toBe(false);
});
