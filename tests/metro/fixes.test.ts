import { expect, test } from 'vitest';
import { renderMetroConfig } from '@/lib/metro/form/render-config';
import {
  CALLER,
  expoManifest,
  FALLBACK,
  legacyManifest,
  metroConfig,
  REDIRECT,
  scanFiles,
  scanFolder,
  SHIM,
  SHIMMED,
  SPLASH,
} from '../support/monorepo';
import { gitRepo } from '../support/git-repo';
import type { Files } from '../support/scratch';
import { addPlugin, allFindings, install, pasted, pasteOnTop, replaceLine, runInShell, setProperty } from './fixes';

const CONFIG = 'expo-bridge/metro.config.js';
const APP = 'legacy/src/App.tsx';
const SVG = 'react-native-svg';
const BOTH_HAVE_MORE = {
  'legacy/package.json': legacyManifest(SPLASH, SVG, 'react'),
  'expo-bridge/package.json': expoManifest('expo-splash-screen', SVG, 'react', 'left-pad'),
};
const ALIASED = {
  'legacy/babel.config.js': "module.exports = { plugins: [['module-resolver', { alias: { '@': './src' } }]] };",
  'legacy/src/more.ts': '',
};
const OUTSIDE = { 'expo-bridge/shims/splash.ts': null, 'stand-ins/splash.ts': SHIM };

const SDK_58 = {
  'expo-bridge/package.json': JSON.stringify(expoManifest('expo-splash-screen')).replace('~54.', '~58.'),
};
const WRAPPED = "module.exports = require('some-wrapper').wrap(config);";
const TABLES = renderMetroConfig({
  shims: { [SPLASH]: './shims/splash' },
  aliases: {},
  singleCopies: [],
  watchFolders: ['../shared', '../legacy'],
  blockedFolders: [],
});
const PATHS = { compilerOptions: { paths: { [SPLASH]: ['./shims/splash.ts'] } } };

const errorsIn = (scan) => allFindings(scan).filter(({ severity }) => severity === 'error');

const FAULTS: [code: string, changes: Files][] = [
  ['shim-bypassed', { [CONFIG]: FALLBACK }],
  ['shim-bypassed', { [APP]: CALLER.replace(SPLASH, `${SPLASH}/lib/native`) }],
  [
    'shim-deep-import',
    { [CONFIG]: FALLBACK, [APP]: '', 'shared/boot.ts': CALLER.replace(SPLASH, `${SPLASH}/lib/native`) },
  ],
  [
    'use-unresolved',
    { [CONFIG]: REDIRECT.replace('name ===', "platform === 'ios' && name ==="), [APP]: '', 'shared/boot.ts': CALLER },
  ],
  ['use-unresolved', { ...BOTH_HAVE_MORE, 'shared/boot.ts': `import '${SVG}';` }],
  ['app-modules-unreachable', { ...BOTH_HAVE_MORE, 'shared/boot.ts': "import 'left-pad';" }],
  ['shim-unwatched', { ...OUTSIDE, [CONFIG]: FALLBACK.replace('shims/splash.ts', '../stand-ins/splash.ts') }],
  ['shim-unwatched', { ...OUTSIDE, [CONFIG]: REDIRECT.replace('shims/splash.ts', '../stand-ins/splash.ts') }],
  ['duplicate-react', { ...BOTH_HAVE_MORE, [APP]: "import 'react'; import 'react-native';" }],
  ['native-copy-mismatch', { ...BOTH_HAVE_MORE, [APP]: `import '${SVG}';` }],
  [
    'native-copy-mismatch',
    {
      ...BOTH_HAVE_MORE,
      [APP]: `import '${SVG}';`,
      [CONFIG]: metroConfig(
        "Object.assign(config.resolver, { disableHierarchicalLookup: true, nodeModulesPaths: [here('../legacy/node_modules')] });",
      ),
    },
  ],
  ['shim-unconfirmed', { [CONFIG]: REDIRECT.replace('module.exports = config;', WRAPPED) }],
  ['shim-unconfirmed', { [CONFIG]: TABLES.replace('module.exports = config;', WRAPPED) }],
  [
    'resolver-alias-ignored',
    { [CONFIG]: metroConfig(`config.resolver.alias = { '${SPLASH}': here('shims/splash') };`) },
  ],
  ['setting-misplaced', { [CONFIG]: REDIRECT.replace('config.resolver.resolveRequest', 'config.resolveRequest') }],
  [
    'blacklist-ignored',
    {
      ...SDK_58,
      [CONFIG]: FALLBACK.replace('module.', 'config.resolver.blacklistRE = /legacy.node_modules/;\nmodule.'),
    },
  ],
  [
    'tsconfig-paths-skipped',
    { ...SDK_58, 'expo-bridge/tsconfig.json': { extends: '../config/base.json' }, 'config/base.json': {} },
  ],
  ['alias-missing', { ...ALIASED, [APP]: "import '@/more';" }],
  [
    'folder-unwatched',
    {
      ...BOTH_HAVE_MORE,
      [APP]: `import 'react'; import '${SVG}';`,
      [CONFIG]: REDIRECT.replace(", here('../legacy')", ''),
    },
  ],
];

test.each(FAULTS)('the fix for %s removes it and brings no error (%#)', async (code, changes) => {
  const files = { ...SHIMMED, ...changes };
  const before = await scanFiles(files);
  const faults = allFindings(before).filter((finding) => finding.code === code);
  expect(faults).not.toEqual([]);
  const after = await scanFiles(faults.map(({ fix }) => fix!).reduce(pasted, files));
  expect([after.finding(code), errorsIn(after)]).toEqual([undefined, []]);
});

const MAPS = '@maplibre/maplibre-react-native';
const APP_JSON = 'expo-bridge/app.json';
const withPlugins = (...plugins) => ({ [APP_JSON]: { expo: { name: 'app', plugins } } });
const requiring = (statement) => ({ [CONFIG]: REDIRECT.replace('module.exports', `${statement}\nmodule.exports`) });
const NATIVE_PATCH = `diff --git a/node_modules/${SVG}/ios/a.m b/node_modules/${SVG}/ios/a.m\n+++ b/node_modules/${SVG}/ios/a.m\n`;
const workflow = (command) => ({
  '.github/workflows/ci.yml': `jobs:\n  build:\n    steps:\n      - run: ${command}\n`,
});
const asStep = (line, fix) => `      - run: ${fix}`;

test.each([
  [
    'exclusion-list-removed',
    replaceLine(),
    requiring(
      "const exclusionList = require('metro-config/src/defaults/exclusionList');\nconfig.resolver.blockList = exclusionList([/none/]);",
    ),
  ],
  [
    'config-requires-internals',
    replaceLine((line, fix) => line.replace(/require\(.*\)/, () => fix)),
    requiring("const Server = require('metro/src/Server');"),
  ],
  ['tsconfig-paths-skipped', install, { 'expo-bridge/tsconfig.json': PATHS }],
  [
    'tsconfig-paths-skipped',
    setProperty(APP_JSON, 'expo'),
    { ...SDK_58, 'expo-bridge/tsconfig.json': PATHS, [APP_JSON]: { expo: { experiments: { tsconfigPaths: false } } } },
  ],
  ['shim-dependency-missing', install, { 'expo-bridge/package.json': expoManifest() }],
  [
    'package-not-linked',
    install,
    { 'legacy/package.json': legacyManifest(SPLASH, SVG), [APP]: `import '${SVG}';`, [CONFIG]: REDIRECT },
  ],
  [
    'shim-import-absent',
    replaceLine(),
    {
      'expo-bridge/shims/splash.ts':
        "import Module from 'expo-splash-screen';\nexport default { hide: () => Module.hideAsync() };",
    },
  ],
  ['plugin-not-installed', install, withPlugins('expo-camera')],
  [
    'plugin-missing',
    addPlugin(APP_JSON),
    {
      'expo-bridge/package.json': expoManifest('expo-splash-screen', MAPS),
      'legacy/package.json': legacyManifest(SPLASH, MAPS),
      'expo-bridge/index.js': `import '${MAPS}';`,
    },
  ],
  [
    'plugin-undocumented',
    pasteOnTop,
    { ...withPlugins('./plugin.js'), 'expo-bridge/plugin.js': 'module.exports = (config) => config;' },
  ],
  ['new-architecture-off', setProperty(APP_JSON, 'expo'), { [APP_JSON]: { expo: { newArchEnabled: false } } }],
  ['ci-prebuild-not-clean', replaceLine(asStep), workflow('npx expo prebuild')],
  [
    'ci-no-prebuild',
    (dir, finding) => replaceLine(asStep)(dir, { ...finding, file: '.github/workflows/ci.yml', line: 4 }),
    workflow('npm test'),
  ],
  ['patch-left-behind', runInShell, { ...BOTH_HAVE_MORE, [`legacy/patches/${SVG}+1.0.0.patch`]: NATIVE_PATCH }],
  ['native-patch', runInShell, { ...BOTH_HAVE_MORE, [`expo-bridge/patches/${SVG}+1.0.0.patch`]: NATIVE_PATCH }],
  [
    'file-unparsed',
    setProperty('shimboard.config.json'),
    { 'shimboard.config.json': {}, 'legacy/src/template.js': 'const = ;' },
  ],
])('the fix for %s, applied as it says, removes it and brings no error (%#)', async (code, apply, changes) => {
  const { dir } = gitRepo({ ...SHIMMED, ...changes });
  const finding = (await scanFolder(dir)).finding(code);
  expect(finding).toBeDefined();
  apply(dir, finding);
  const after = await scanFolder(dir);
  expect([after.finding(code), errorsIn(after)]).toEqual([undefined, []]);
});

const asModule = FALLBACK.replace('module.exports = config', 'export default config').replace(
  "const path = require('path');",
  "import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url), path = require('path'), __dirname = import.meta.dirname;",
);

test.each([
  ['a plain config', { [CONFIG]: FALLBACK }],
  [
    'a config that exports a function',
    { [CONFIG]: FALLBACK.replace('exports = config', 'exports = async () => config') },
  ],
  ['an ES module', { [CONFIG]: null, 'expo-bridge/metro.config.mjs': asModule }],
])('all the fixes of one scan work together in %s, in either order', async (_, config) => {
  const files = {
    ...SHIMMED,
    ...BOTH_HAVE_MORE,
    ...ALIASED,
    ...config,
    [APP]: `import 'react'; import 'react-native'; import '${SVG}'; import '@/more';\n${CALLER}`,
    'shared/boot.ts': "import 'left-pad';",
  };
  const errors = errorsIn(await scanFiles(files));
  expect(errors).toHaveLength(6);
  for (const order of [errors, errors.toReversed()]) {
    const after = await scanFiles(order.map(({ fix }) => fix!).reduce(pasted, files));
    expect([errorsIn(after), after.of().status, after.finding('config-failed')]).toEqual([[], 'shimmed', undefined]);
  }
});
