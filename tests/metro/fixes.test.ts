import { expect, test } from 'vitest';
import {
  CALLER,
  expoManifest,
  FALLBACK,
  legacyManifest,
  metroConfig,
  REDIRECT,
  scanFiles,
  SHIM,
  SHIMMED,
  SPLASH,
} from '../support/monorepo';
import type { Files } from '../support/scratch';
import { allFindings, pasted } from './fixes';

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
