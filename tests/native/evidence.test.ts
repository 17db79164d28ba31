import { expect, test } from 'vitest';
import { nativeEvidence } from '@/lib/native/evidence';
import type { Files } from '../support/scratch';
import { movableView, viewOf } from '../support/view';

const evidence = (files: Files, name = 'thing') =>
  nativeEvidence(viewOf({ 'app/package.json': {}, ...files }), 'app', name)?.file;

test.each([
  ['app/ios/Podfile.lock', 'EXTERNAL SOURCES:\n  Thing:\n    :path: "../node_modules/thing/ios"\n'],
  ['app/ios/Podfile.lock', '  Thing:\r\n    :path: "../../node_modules/.pnpm/thing@1.0.0/node_modules/thing"\r\n'],
  ['app/ios/Podfile', `target 'App' do\n  pod 'Thing',\n    :podspec => '../node_modules/thing/Thing.podspec'\nend`],
  [
    'app/android/settings.gradle',
    `project(':thing').projectDir = new File(rootProject.projectDir,\n '../node_modules/thing/android')`,
  ],
  ['app/android/settings.gradle.kts', `project(":thing").projectDir = file("../node_modules/thing/android")`],
  [
    'app/ios/App.xcodeproj/project.pbxproj',
    'A = {isa = PBXFileReference; path = "../node_modules/thing/Thing.xcodeproj"; };',
  ],
  ['app/node_modules/thing/Thing.podspec', ''],
  ['node_modules/thing/android/build.gradle', ''],
  ['node_modules/thing/expo-module.config.json', '{"platforms": ["apple"]}'],
])('%s is evidence', (file, text) => {
  expect(evidence({ [file]: text })).toBe(file);
});

test.each([
  [
    'app/ios/Podfile',
    `require_relative '../node_modules/thing/scripts/setup'\n# pod 'Thing', :path => '../node_modules/thing'`,
  ],
  ['app/ios/Podfile.lock', '    :path: "../node_modules/thing-else"'],
  [
    'app/android/settings.gradle',
    `apply from: '../node_modules/thing/x.gradle'\n// project(':t').projectDir = file('../node_modules/thing')`,
  ],
  ['app/ios/App.xcodeproj/project.pbxproj', 'A = {path = "../node_modules/thing/Fonts/Icons.ttf"; };'],
  ['other/ios/Podfile.lock', '    :path: "../node_modules/thing"'],
  ['node_modules/thing/expo-module.config.json', '{"platforms": ["devtools"]}'],
  ['node_modules/thing/example/ios/Thing.podspec', ''],
])('%s is not: %s', (file, text) => {
  expect(evidence({ [file]: text })).toBeUndefined();
});

test('a name decides nothing', () => {
  expect(evidence({ 'node_modules/react-native-camera/index.js': '' }, 'react-native-camera')).toBeUndefined();
});

test('a package of the repository counts by path or as a workspace, and an app does not', () => {
  const library = { 'libs/a/package.json': { name: '@org/a' }, 'libs/a/A.podspec': '' };
  expect(evidence(library, '@org/a')).toBe('libs/a/A.podspec');
  expect(evidence({ ...library, 'app/package.json': { dependencies: { thing: 'file:../libs/a' } } })).toBe(
    'libs/a/A.podspec',
  );
  expect(
    evidence({
      'old/package.json': { name: 'thing' },
      'old/android/build.gradle': '',
      'old/android/app/build.gradle': '',
    }),
  ).toBeUndefined();
});

test('follows history', () => {
  const { view, change } = movableView({ 'package.json': {} });
  expect(nativeEvidence(view, '.', 'thing')).toBeNull();
  change({ 'ios/Podfile.lock': '    :path: "../node_modules/thing"' });
  expect(nativeEvidence(view, '.', 'thing')).toEqual({ file: 'ios/Podfile.lock', what: 'installed as a pod' });
  change({ 'ios/Podfile.lock': null });
  expect(nativeEvidence(view, '.', 'thing')).toBeNull();
});
