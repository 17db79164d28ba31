import { expect, it } from 'vitest';
import {
  CALLER,
  expoManifest,
  FALLBACK,
  legacyManifest,
  metroConfig,
  scanFiles,
  SHIMMED,
  SPLASH,
  STARTED,
} from '../support/monorepo';

const SHIM_FILE = 'expo-bridge/shims/splash.ts';
const CONFIG = 'expo-bridge/metro.config.js';
const APP = 'legacy/src/App.tsx';

it.each([
  ['shim-bypassed', 'blocked', { [CONFIG]: FALLBACK }, APP, /legacy\/node_modules\/react-native-splash-screen/],
  ['shim-missing', 'blocked', { [SHIM_FILE]: null }, CONFIG, /shims\/splash/],
  [
    'shim-missing',
    'blocked',
    {
      'expo-bridge/babel.config.js': `module.exports = { plugins: [['module-resolver', { alias: { '${SPLASH}': './gone' } }]] };`,
    },
    'expo-bridge/babel.config.js',
    /gone/,
  ],
  ['shim-circular', 'blocked', { [SHIM_FILE]: `export { default } from '${SPLASH}';` }, SHIM_FILE, /back to the shim/],
  [
    'shim-circular',
    'blocked',
    {
      [SHIM_FILE]: "export { default } from './inner';",
      'expo-bridge/shims/inner.ts': `export { default } from '${SPLASH}';`,
    },
    'expo-bridge/shims/inner.ts',
    /back/,
  ],
  ['shim-incomplete', 'blocked', { [APP]: CALLER.replace('hide', 'show') }, APP, /lacks default\.show/],
  [
    'shim-incomplete',
    'blocked',
    {
      [CONFIG]: metroConfig(
        `config.resolver.resolveRequest = (c, name, p) => name === '${SPLASH}' ? { type: 'empty' } : c.resolveRequest(c, name, p);`,
      ),
    },
    APP,
    /empty module/,
  ],
  ['shim-deep-import', 'blocked', { 'shared/boot.ts': `import '${SPLASH}/lib/x';` }, 'shared/boot.ts', /lib\/x/],
  ['shim-no-op', 'shimmed', { [SHIM_FILE]: 'export default { hide() {} };' }, APP, /does nothing/],
  ['shim-unused', 'migrated', { [APP]: '' }, CONFIG, /can go/],
  [
    'shim-dependency-missing',
    'shimmed',
    { 'expo-bridge/package.json': expoManifest() },
    SHIM_FILE,
    /expo-splash-screen/,
  ],
  [
    'shim-leaks-into-legacy',
    'shimmed',
    {
      'legacy/babel.config.js': `module.exports = { plugins: [['module-resolver', { alias: { '${SPLASH}': '../expo-bridge/shims/splash.ts' } }]] };`,
    },
    'legacy/babel.config.js',
    /production/,
  ],
  [
    'use-unresolved',
    'pending',
    { [CONFIG]: STARTED[CONFIG], 'shared/boot.ts': CALLER },
    'shared/boot.ts',
    /does not resolve/,
  ],
  ['package-not-linked', 'pending', { [CONFIG]: STARTED[CONFIG] }, APP, /legacy\/node_modules/],
  [
    'duplicate-react',
    'shimmed',
    { [APP]: `import 'react-native';\n${CALLER}` },
    APP,
    /expo-bridge\/node_modules\/react-native and legacy\/node_modules\/react-native/,
  ],
  ['import-unresolved', 'shimmed', { 'shared/boot.ts': "import './generated';" }, 'shared/boot.ts', /generated/],
  ['import-computed', 'shimmed', { 'shared/boot.ts': 'require(name);' }, 'shared/boot.ts', /run time/],
  ['file-unparsed', 'shimmed', { 'shared/broken.ts': 'const = ;' }, 'shared/broken.ts', /cannot be parsed/],
  [
    'manifest-invalid',
    'shimmed',
    {
      'legacy/package.json': `{"dependencies": {\n<<<<<<< HEAD\n"react-native": "1"\n=======\n"react-native": "2",\n>>>>>>> b\n"${SPLASH}": "*"}}`,
    },
    'legacy/package.json',
    /conflict/,
  ],
])('%s leaves the package %s (%#)', async (code, status, files, file, message) => {
  const scan = await scanFiles({ ...SHIMMED, ...files });
  expect(scan.finding(code)).toMatchObject({ file, line: expect.any(Number), message: expect.stringMatching(message) });
  expect(scan.of().status).toBe(status);
});

it('finds nothing wrong with a shim that works', async () => {
  const { status, findings, members, explanations } = (await scanFiles(SHIMMED)).of();
  expect([status, findings]).toEqual(['shimmed', []]);
  expect(members).toContainEqual(expect.objectContaining({ path: ['default', 'hide'], state: 'provided' }));
  expect(explanations).toMatchObject([{ file: APP, platforms: ['ios', 'android'] }]);
});

it('has a fix for two copies of React Native that works', async () => {
  const files = { ...SHIMMED, [CONFIG]: metroConfig(), [APP]: "import 'react-native';" };
  const { fix } = (await scanFiles(files)).finding('duplicate-react');
  const fixed = await scanFiles({ ...files, [CONFIG]: metroConfig(fix) });
  expect([fixed.finding('duplicate-react'), fixed.finding('import-unresolved')]).toEqual([undefined, undefined]);
});

it('says how much of each folder the Expo app loads', async () => {
  const { coverage } = await scanFiles({
    ...SHIMMED,
    'legacy/src/screens/Later.tsx': '',
    'legacy/src/App.test.tsx': '',
  });
  expect(coverage).toEqual([
    { folder: 'legacy', files: 3, loaded: 1 },
    { folder: 'legacy/src', files: 2, loaded: 1 },
    { folder: 'legacy/src/screens', files: 1, loaded: 0 },
    { folder: 'shared', files: 1, loaded: 1 },
  ]);
});

it('holds no source text, config value or credential', async () => {
  const secret = 'hunter2-hunter2-hunter2';
  const scan = await scanFiles({
    ...SHIMMED,
    [SHIM_FILE]: `const key = '${secret}';\nexport default { hide: () => fetch(key) };`,
    'legacy/package.json': {
      dependencies: { ...legacyManifest().dependencies, [SPLASH]: `git+https://x:${secret}@example.com/a.git` },
    },
    'expo-bridge/app.json': { expo: { plugins: [['expo-splash-screen', { token: secret }]] } },
  });
  expect(scan.of().status).toBe('shimmed');
  expect(JSON.stringify(scan)).not.toContain(secret);
});
