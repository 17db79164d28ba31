import { beforeAll, expect, test } from 'vitest';
import { prepareSandbox } from '@/lib/sandbox/engine';
import type { Files } from '../support/scratch';
import { viewOf } from '../support/view';
import { EXPO_54, open } from './app';

beforeAll(prepareSandbox);

const bundlerOf = (manifest: object, names: string[], files: Files = {}) =>
  open(
    viewOf({
      'package.json': { dependencies: EXPO_54, ...manifest },
      ...Object.fromEntries(names.map((name) => [name, ''])),
      ...files,
    }),
    '.',
  ).bundler;

const ROUTER = { main: 'expo-router/entry' };
const PLAIN = { dependencies: { 'react-native': '0.79.6' } };

test.each([
  [{ main: './src/main' }, ['src/main.tsx', 'index.js'], ['src/main.tsx']],
  [{}, ['index.ts', 'App.tsx'], ['index.ts']],
  [{}, ['App.tsx'], ['App.tsx']],
  [{ main: 'node_modules/expo/AppEntry.js' }, ['App.ios.js', 'App.js', 'index.js'], ['App.ios.js']],
  [
    ROUTER,
    ['app/_layout.tsx', 'app/(tabs)/[id].tsx', 'app/a+api.ts', 'app/+html.tsx', 'app/a.md'],
    ['app/(tabs)/[id].tsx', 'app/_layout.tsx'],
  ],
  [ROUTER, ['app/a.tsx', 'src/app/b.tsx'], ['src/app/b.tsx']],
  [{ main: 'generated.js' }, ['index.js'], []],
  [{ ...PLAIN, main: 'App.js' }, ['index.ios.js', 'index.android.js', 'App.js'], ['index.ios.js']],
])('%j with %j starts at %j', (manifest, names, expected) => {
  expect(bundlerOf(manifest, names).entries('ios')).toEqual(expected);
});

test("Expo Router's root option moves the routes, and a local entry can import them", () => {
  const bundler = bundlerOf({ main: 'index.js' }, ['index.js', 'app/a.tsx', 'routes/b.tsx'], {
    'app.config.js': "export default { plugins: [['expo-router', { root: './routes' }]] };",
  });
  expect([bundler.filesLoadedBy('expo-router/entry', 'ios'), bundler.filesLoadedBy('expo-router', 'ios')]).toEqual([
    ['routes/b.tsx'],
    [],
  ]);
});

test('Gradle can name another entry', () => {
  const bundler = bundlerOf(PLAIN, ['index.js', 'src/main.js'], {
    'android/app/build.gradle': 'entryFile = file("../../src/main.js")',
  });
  expect([bundler.entries('ios'), bundler.entries('android')]).toEqual([['index.js'], ['src/main.js']]);
});

const GRADLE = { 'android/app/build.gradle': 'apply plugin: "com.facebook.react"\n// bundleCommand = "export:embed"' };

test.each([
  ['react-native', PLAIN, {}],
  ['expo', {}, {}],
  ['react-native', {}, GRADLE],
  ['react-native', { scripts: { start: 'react-native start', web: 'expo start --web' } }, {}],
  [
    'react-native',
    {},
    { 'metro.config.js': "module.exports = require('@react-native/metro-config').getDefaultConfig(__dirname);" },
  ],
  ['expo', { scripts: { start: 'expo start' } }, GRADLE],
  [
    'expo',
    { scripts: { start: 'react-native start' } },
    { 'ios/A.xcodeproj/project.pbxproj': 'BUNDLE_COMMAND=export:embed react-native-xcode.sh' },
  ],
])('the CLI is %s for %j and %j', (cli, manifest, files) => expect(bundlerOf(manifest, [], files).cli).toBe(cli));
