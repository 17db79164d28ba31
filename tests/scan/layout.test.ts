import { describe, expect, it } from 'vitest';
import { detectLayout } from '@/lib/scan/layout/layout';
import { expoManifest, inPlace, LEGACY, legacyManifest, manifest, STARTED } from '../support/monorepo';
import { viewOf } from '../support/view';

const layoutOf = (files) => detectLayout(viewOf(files), null);
const app = (folder, json) => ({
  [`${folder}/package.json`]: json,
  [`${folder}/app.json`]: {},
  [`${folder}/index.js`]: '',
});

describe('with no config', () => {
  it('finds the three folders', () => {
    expect(layoutOf(STARTED)).toEqual({ shape: 'separate', legacy: 'legacy', expo: 'expo-bridge', shared: ['shared'] });
  });

  it('finds them under other names, beside web and backend apps', () => {
    const layout = layoutOf({
      'package.json': manifest(['react-native'], { workspaces: ['apps/*', 'packages/*'] }),
      ...app('apps/phone', legacyManifest('@acme/kit')),
      ...app('apps/next-gen', expoManifest('@acme/kit')),
      ...app('apps/web', manifest(['react', '@acme/web-only'])),
      'packages/kit/package.json': manifest(['react-native', '@acme/api'], { name: '@acme/kit' }),
      'packages/kit/index.ts': '',
      'packages/api/package.json': { name: '@acme/api' },
      'packages/web-only/package.json': { name: '@acme/web-only' },
    });
    expect(layout).toEqual({
      shape: 'separate',
      legacy: 'apps/phone',
      expo: 'apps/next-gen',
      shared: ['packages/api', 'packages/kit'],
    });
  });

  it('finds an app in place, past its example apps and libraries', () => {
    const files = {
      ...inPlace(),
      ...app('modules/camera/example', legacyManifest()),
      'modules/camera/package.json': {
        name: 'camera',
        devDependencies: { 'react-native': '*' },
        peerDependencies: { 'react-native': '*' },
      },
    };
    expect(layoutOf(files)).toMatchObject({ shape: 'in-place', legacy: '.', expo: '.' });
  });

  it('finds an app that has not started', () => {
    expect(layoutOf(LEGACY)).toMatchObject({ shape: 'not-started', legacy: 'legacy', expo: null });
  });

  it('finds an Expo app inside the legacy one', () => {
    expect(
      layoutOf({ 'package.json': legacyManifest(), 'index.js': '', ...app('bridge', expoManifest()) }),
    ).toMatchObject({ legacy: '.', expo: 'bridge' });
  });

  it('tells a legacy app that uses Expo modules from the Expo app', () => {
    const files = {
      ...app('a', expoManifest()),
      ...app('b', manifest(['expo', 'react-native', '@react-native-community/cli'])),
      'b/ios/Podfile': '',
    };
    expect(layoutOf(files)).toMatchObject({ legacy: 'b', expo: 'a' });
  });
});

describe('tells apps from what looks like them', () => {
  const library = (folder, json) => ({ [`${folder}/package.json`]: json, [`${folder}/index.ts`]: '' });
  const scripted = (script) => manifest(['expo', 'react-native'], { scripts: { ios: script } });

  it.each([
    [
      'a legacy app that the Expo app depends on',
      {
        ...app('next', expoManifest('phone')),
        'phone/package.json': manifest(['react-native'], { name: 'phone' }),
        'phone/index.js': "AppRegistry.registerComponent('phone', () => App);",
      },
      ['phone', 'next'],
    ],
    [
      'a library that is imported through an alias',
      { ...STARTED, ...library('packages/features', manifest(['react-native'])) },
      ['legacy', 'expo-bridge'],
    ],
    [
      'a library that is developed against Expo',
      { ...LEGACY, ...library('packages/camera', { devDependencies: { expo: '*' } }) },
      ['legacy', null],
    ],
    [
      'an Expo module',
      { ...LEGACY, ...library('camera', manifest(['expo'])), 'camera/expo-module.config.json': {} },
      ['legacy', null],
    ],
    [
      'a web app that shares Expo packages',
      { ...STARTED, ...app('web', manifest(['next', 'expo'])) },
      ['legacy', 'expo-bridge'],
    ],
    [
      'two apps with Expo and no native projects in git',
      { ...app('a', scripted('expo run:ios')), ...app('b', scripted('react-native run-ios')) },
      ['b', 'a'],
    ],
    [
      'a playground that loads the legacy app',
      { ...LEGACY, ...app('expo-playground', expoManifest()), 'expo-playground/index.js': "import '../legacy';" },
      ['legacy', 'expo-playground'],
    ],
    ['a playground that does not', { ...LEGACY, ...app('expo-playground', expoManifest()) }, ['legacy', null]],
  ])('%s', (_, files, [legacy, expo]) => expect(layoutOf(files)).toMatchObject({ legacy, expo }));
});

it('does not choose between two apps for the name of one', () => {
  expect(() =>
    layoutOf({ ...STARTED, 'driver/package.json': manifest(['react-native']), 'driver/index.js': '' }),
  ).toThrow(/ambiguous/);
});

it('names the candidates, and config lines that settle it', () => {
  const files = { ...STARTED, ...app('driver', manifest(['react-native'])) };
  const attempt = () => layoutOf(files);
  expect(attempt).toThrow(/driver \(React Native CLI\), expo-bridge \(Expo\) and legacy .*shimboard\.config\.json/);
  const suggested = { legacy: 'driver', expo: 'expo-bridge' };
  expect(attempt).toThrow('{ "legacy": "driver", "expo": "expo-bridge" }');
  expect(layoutOf({ ...files, 'shimboard.config.json': suggested })).toMatchObject(suggested);
  expect(layoutOf({ ...files, 'shimboard.config.json': { legacy: '.\\legacy\\' } })).toMatchObject({
    legacy: 'legacy',
    expo: 'expo-bridge',
  });
});

it.each([
  [{ 'package.json': manifest(['react']) }, /No React Native app/],
  [
    { ...STARTED, 'expo-bridge/package.json': '{\n "dependencies": {\n "expo": ' },
    /expo-bridge\/package.json:3 is not valid JSON/,
  ],
  [{ 'package.json': '' }, /package.json:1 is not valid JSON/],
  [{ ...STARTED, 'shimboard.config.json': '{\n"legacy": }' }, /shimboard.config.json:2 is not valid JSON/],
  [{ ...STARTED, 'shimboard.config.json': { legcy: 'a' } }, /Unrecognized key: "legcy"/],
  [
    { ...STARTED, 'shimboard.config.json': { legacy: '../other' } },
    /"legacy" names "..\/other", which is not a folder/,
  ],
  [
    { ...STARTED, 'shimboard.config.json': { check: { exceptions: [{ package: 'a', reason: ' ' }] } } },
    /exceptions.0.reason: every exception needs/,
  ],
])('refuses bad input with its cause (%#)', (files, message) => {
  expect(() => layoutOf(files)).toThrow(message);
});
