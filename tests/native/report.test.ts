import { describe, expect, test } from 'vitest';
import type { Files } from '../support/scratch';
import { inspect, manifest, needs } from './inspect';

describe('native projects', () => {
  test('are in git only when a project file is', () => {
    const gone = inspect({
      'ios/ci_scripts/ci_post_clone.sh': 'npx expo prebuild --clean',
      'modules/a/android/build.gradle': '',
    });
    expect(gone.apps[0]!.platforms.map(({ project }) => project)).toEqual([null, null]);
    expect(gone.findings).toEqual([]);
    const kept = inspect({ 'ios/App.xcodeproj/project.pbxproj': '' });
    expect(kept.apps[0]!.platforms.map(({ project }) => project)).toEqual(['ios/App.xcodeproj/project.pbxproj', null]);
    expect(kept.findings).toMatchObject([
      { code: 'native-folders-in-git', fix: expect.stringContaining('git rm -r --cached ios\n') },
    ]);
  });

  test("are judged per app, and the legacy app's are no finding", () => {
    const { apps, codes } = inspect(
      { 'old/android/settings.gradle': '', 'new/package.json': manifest() },
      { legacy: 'old', expo: 'new' },
    );
    expect(apps.map(({ role, platforms }) => [role, platforms[1]!.project])).toEqual([
      ['legacy', 'old/android/settings.gradle'],
      ['expo', null],
    ]);
    expect(codes).toEqual([]);
  });

  test('name the Xcode targets that prebuild would lose', () => {
    const target = (name: string, type: string) =>
      `isa = PBXNativeTarget;\nname = ${name};\nproductType = "com.apple.product-type.${type}";\n`;
    const project =
      target('App', 'application') + target('AppTests', 'bundle.unit-test') + target('"Share It"', 'app-extension');
    expect(inspect({ 'ios/App.xcodeproj/project.pbxproj': project }).apps[0]!.extraTargets).toMatchObject([
      { name: 'Share It', line: 7 },
    ]);
  });
});

test.each<[string, Files, (boolean | null)[]]>([
  ['the default of SDK 53', {}, [true, true]],
  ['the default of SDK 52', { 'package.json': manifest({ expo: '52', 'react-native': '0.76.9' }) }, [false, false]],
  ['the app config', { 'app.json': { expo: { newArchEnabled: false, ios: { newArchEnabled: true } } } }, [true, false]],
  [
    'no setting from 0.82 on',
    { 'package.json': manifest({ 'react-native': '0.83.1' }), 'app.json': { newArchEnabled: false } },
    [true, true],
  ],
  [
    'project defaults',
    { 'ios/Podfile': `# ENV['RCT_NEW_ARCH_ENABLED'] = '0'`, 'android/build.gradle': '' },
    [true, false],
  ],
  [
    'project settings over the config',
    {
      'app.json': { newArchEnabled: true },
      'ios/Podfile': `ENV["RCT_NEW_ARCH_ENABLED"] = '0'`,
      'android/build.gradle': '',
      'android/gradle.properties': 'newArchEnabled = true\r\n',
    },
    [false, true],
  ],
  ['nothing, when the config cannot be read', { 'app.config.js': 'throw new Error()' }, [null, null]],
])('the New Architecture follows %s', (_, files, expected) => {
  expect(inspect(files).apps[0]!.platforms.map(({ newArchitecture }) => newArchitecture)).toEqual(expected);
});

test.each([
  ['^0.79.2', true],
  ['npm:react-native-tvos@0.79.5-0', true],
  ['0.76.9', false],
  ['team/react-native#main', null],
])('React Native %s against SDK 53', (version, match) => {
  const { versions, codes } = inspect({ 'package.json': manifest({ 'react-native': version }) });
  expect(versions).toMatchObject({ sdk: 53, expected: '0.79', match });
  expect(codes.includes('sdk-version-mismatch')).toBe(match === false);
});

describe('patches', () => {
  const diff = (path: string) => `--- a/${path}\n+++ b/${path}\n@@ -1 +1 @@\n-a\n+b\n`;

  test('of every tool are listed when the package is native', () => {
    const { patches } = inspect(
      {
        'package.json': manifest(
          { d: 'patch:d@npm%3A1.0.0#~/.yarn/patches/d-npm-1.0.0-abc.patch' },
          { pnpm: { patchedDependencies: { '@s/e@1.0.0': 'fixes/e.diff' } } },
        ),
        'patches/@s+a+1.0.0+001+why.patch': diff('node_modules/@s/a/ios/A.m'),
        'patches/@s__b@1.0.0.patch': diff('android/B.kt'),
        'patches/parent++c+1.0.0.patch': diff('src/index.js'),
        'patches/lodash+4.0.0.patch': diff('index.js'),
        '.yarn/patches/d-npm-1.0.0-abc.patch': diff('D.podspec'),
        'fixes/e.diff': diff('E.swift'),
      },
      { packages: [{ ...needs('c'), configPlugin: false }] },
    );
    expect(Object.fromEntries(patches.map((patch) => [patch.package, patch.changesNativeCode]))).toEqual({
      '@s/a': true,
      '@s/b': true,
      c: false,
      d: true,
      '@s/e': true,
    });
  });

  test('that only the legacy app applies are a warning', () => {
    const files = { 'old/patches/a+1.0.0.patch': diff('ios/A.m'), 'new/package.json': manifest({ a: '1.0.0' }) };
    expect(inspect(files, { legacy: 'old', expo: 'new' }).findings).toMatchObject([
      { code: 'patch-left-behind', package: 'a' },
    ]);
  });
});

const WORKFLOW = '.github/workflows/ci.yml';
test.each<[string, Files]>([
  ['clean', { [WORKFLOW]: '- run: npx expo prebuild -p ios \\\n    --clean' }],
  [
    'clean',
    {
      '.circleci/config.yml': 'command: yarn ci',
      'package.json': manifest({}, { scripts: { ci: 'npm run gen', gen: 'expo prebuild --clean' } }),
    },
  ],
  [
    'clean',
    {
      [WORKFLOW]: '- run: npm run gen -- --clean',
      'package.json': manifest({}, { scripts: { gen: 'expo prebuild' } }),
    },
  ],
  [
    'clean',
    {
      'bitrise.yml': 'content: ./scripts/gen.sh',
      'scripts/gen.sh': './scripts/gen.sh\nnpx expo@latest prebuild --clean',
    },
  ],
  ['not-clean', { '.gitlab-ci.yml': '- npx expo prebuild && gradle --clean' }],
  ['eas', { [WORKFLOW]: '- run: eas build -p all' }],
  ['none', { [WORKFLOW]: '- run: eas build -p all', 'ios/Podfile': '' }],
  [
    'none',
    {
      [WORKFLOW]: '# npx expo prebuild --clean\n- name: expo prebuild --clean\n  run: echo "expo prebuild --clean"',
      'package.json': manifest({}, { scripts: { gen: 'expo prebuild --clean' } }),
    },
  ],
  ['no-ci', {}],
])('CI: %s for %j', (expected, files) => {
  expect(inspect(files).ci.prebuild).toBe(expected);
});

test('a module is at risk inside a native folder, and goes by the name that the app gives its package', () => {
  const module = (file: string, packageFolder: string | null) => ({
    ...{ name: 'A', kind: 'module' as const, framework: 'react-native' as const },
    ...{ platforms: [], sites: [{ file, line: 1 }], callers: [], packageFolder },
  });
  const files = { 'package.json': manifest({ '@org/kit': 'file:kit' }), 'kit/package.json': { name: 'other' } };
  const { modules } = inspect(files, { modules: [module('ios/A.m', null), module('kit/ios/A.m', 'kit')] });
  expect(modules).toMatchObject([
    { atRisk: true, packageName: null },
    { atRisk: false, packageName: '@org/kit' },
  ]);
});
