import { readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffText } from '@/cli/output/settings-text';
import { editAppConfig } from '@/lib/native/settings/write/edit-config';
import { printValue } from '@/lib/native/settings/write/print-value';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { Analysis } from '@/lib/scan/analysis';
import { carryingOf } from '@/lib/carry/carrying';
import { shimboard } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { viewOf } from '../../support/view';
import { INFO_PLIST, MANIFEST, plist, SECRET } from './legacy-app';
import { bridged, MANIFEST_FILE, PLIST } from './bridged';
import { settingsOf } from './settings-of';

const LEFT = [
  'android:code:sources',
  'android:component:.SyncService',
  'android:signing:signingConfigs.release',
  'ios:code:AppDelegate:other',
  'ios:script-phase:Upload symbols',
  'ios:target:Widget',
  'ios:variant:Staging:configuration',
];
const openIds = (list) =>
  list
    .filter(({ status }) => status !== 'carried')
    .map(({ id }) => id)
    .sort();

async function written(files) {
  await prepareSandbox();
  const { changes } = carryingOf(new Analysis(viewOf(files), null));
  return { ...files, ...Object.fromEntries(changes.map(({ path, after }) => [path, after])) };
}

function filesIn(dir) {
  const paths = readdirSync(dir, { recursive: true }).filter((path) => statSync(join(dir, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(dir, path), 'latin1')]));
}

describe('the command', () => {
  it('prints the diff, then writes it inside the Expo app, once, and without the signing secrets', async () => {
    const dir = scratchFolder(bridged());
    const before = filesIn(dir);
    const { stdout } = await shimboard(['native', dir]);
    expect(stdout).toMatch(/missing +android +applicationId[^]*\+\+\+ b\/bridge\/app\.json[^]*@bacons\/apple-targets/);
    expect(filesIn(dir)).toEqual(before);

    const { nativeSettings } = JSON.parse((await shimboard(['native', dir, '--write', '--json'])).stdout);
    expect(openIds(nativeSettings)).toEqual(LEFT);
    const after = filesIn(dir);
    const changed = Object.keys(after).filter((path) => after[path] !== before[path]);
    expect(changed.filter((path) => !path.startsWith('bridge/'))).toEqual([]);
    expect(changed.map((path) => after[path]).join()).not.toMatch(new RegExp(`(?:password|keystore)-${SECRET}`));
    expect(JSON.parse(after['bridge/package.json']).dependencies).toMatchObject({
      'expo-font': expect.stringMatching(/^~58/),
      'expo-build-properties': expect.stringMatching(/^~58/),
    });

    expect((await shimboard(['native', dir, '--write'])).stderr).toContain('Nothing to write');
    expect(filesIn(dir)).toEqual(after);
  });

  it('writes nothing through a link', async () => {
    const dir = scratchFolder(bridged());
    symlinkSync('../legacy/ios', join(dir, 'bridge/plugins'));
    const before = filesIn(dir);
    expect(await shimboard(['native', dir, '--write'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('symbolic link'),
    });
    expect(filesIn(dir)).toEqual(before);
  });

  it('lets real output beat what was worked out, and refuses a folder that has none', async () => {
    const dir = scratchFolder(bridged());
    const { nativeSettings } = JSON.parse(
      (await shimboard(['native', dir, '--json', '--generated', join(dir, 'legacy')])).stdout,
    );
    expect(nativeSettings.find(({ key }) => key === 'keychain-access-groups').status).toBe('carried');
    expect(await shimboard(['native', dir, '--generated', join(dir, 'bridge')])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no ios/ or android/'),
    });
  });
});

it.each([
  ['app.config.js', "module.exports = { name: 'app', slug: 'app' /* kept */ };"],
  [
    'app.config.js',
    'module.exports = ({ config }) => ({\n  ...config, /* kept */\n  ios: { ...config.ios, infoPlist: { ...config.ios.infoPlist } },\n});',
  ],
  ['app.config.js', 'export default ({ config }) => {\n  config.extra = {}; /* kept */\n  return config;\n};'],
  [
    'app.config.js',
    "const ios = () => ({ infoPlist: { Own: 1 } });\nconst plugins = ['expo-font'];\nexport default { expo: { name: 'app', slug: 'app', ios: ios(), plugins, android: {\n  permissions: ['NFC'] // a comment\n} /* kept */ } };",
  ],
  [
    'app.config.ts',
    'const config = {\n\tname: "app", /* kept */\n\tslug: "app",\n\tplugins: [["expo-build-properties", { android: { kotlinVersion: "2.1.0" } }]],\n} satisfies object;\nexport default function (): object {\n\treturn config;\n}',
  ],
])('carries the same into %s, and keeps what the team wrote: %#', async (name, text) => {
  const file = `bridge/${name}`;
  const result = await written(bridged({ ios: { infoPlist: { Own: 1 } } }, { [file]: text }));
  expect(openIds((await settingsOf(result)).list)).toEqual(LEFT);
  const rest = [...text.replace(/\s/g, '')].reduce(
    (left, letter) => left?.slice(left.indexOf(letter) + 1 || Infinity),
    `${result[file]}.`,
  );
  expect(rest, 'every character is still there, in order').not.toBe('');
  expect(await written(result)).toEqual(result);
});

it("overwrites neither a value nor a plugin of the team's, and passes over what is dropped", async () => {
  const files = {
    'bridge/plugins/with-android-network.js': 'module.exports = (config) => config;',
    'shimboard.config.json': {
      native: { drop: [{ setting: 'android:permission:android.permission.CAMERA', reason: 'Unused' }] },
    },
  };
  const result = await written(bridged({ android: { package: 'com.acme.next' } }, files));
  const { android, plugins } = JSON.parse(result['bridge/app.json']).expo;
  expect([android.package, android.permissions]).toEqual(['com.acme.next', undefined]);
  expect(plugins).toContain('./plugins/with-android-network-2');
  expect(result).toMatchObject(files);
  expect((await settingsOf(result)).of('applicationId')).toMatchObject({
    status: 'differs',
    writable: false,
    fix: expect.stringContaining('android.package'),
  });
});

it('adds to what a spread may bring, when it cannot evaluate the config', () => {
  const text = editAppConfig('app.config.js', 'module.exports = ({ config }) => ({ ...config });', {
    plugins: ['expo-font'],
  });
  const module = {};
  new Function('module', text)(module);
  expect(module.exports({ config: { plugins: ['first'] } }).plugins).toEqual(['first', 'expo-font']);
});

it('prints any value as data', () => {
  const text = fc.string({ unit: fc.constantFrom(...'\'"`\\${}\n\u2028*/a') });
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.dictionary(fc.oneof(text, fc.constant('__proto__')), text));
  fc.assert(
    fc.property(value, fc.constantFrom('"', "'"), (each, quote) => {
      expect(JSON.stringify(new Function(`return (${printValue(each, { quote, step: '  ' })})`)())).toBe(
        JSON.stringify(each),
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('carries filters that the app config has to split, or cannot express', async () => {
  const filters = `<intent-filter><action android:name="android.intent.action.VIEW" /><action android:name="android.intent.action.EDIT" /><data android:mimeType="text/plain" /></intent-filter>
    <intent-filter><action android:name="open_topic" /></intent-filter></activity>`;
  const result = await written(bridged({}, { [MANIFEST_FILE]: MANIFEST.replace('</activity>', filters) }));
  expect(openIds((await settingsOf(result)).list)).toEqual(LEFT);
});

it('leaves to EAS what it keeps on its servers', async () => {
  const result = await written(bridged({}, { 'bridge/eas.json': { cli: { appVersionSource: 'remote' } } }));
  expect(result['bridge/app.json']).not.toContain('versionCode');
  expect((await settingsOf(result)).of('versionCode')).toMatchObject({
    status: 'unknown',
    fix: expect.stringContaining('eas build:version:get'),
  });
});

it('does not list a font whose file it cannot bring', async () => {
  const result = await written(bridged({}, { 'legacy/assets/Brand.ttf': null }));
  expect((await settingsOf(result)).of('UIAppFonts')).toMatchObject({
    status: 'missing',
    fix: expect.stringContaining('outside git'),
  });
});

it('carries the URL schemes that it knows, beside one that only the build does', async () => {
  const info = plist({ ...INFO_PLIST, CFBundleURLTypes: [{ CFBundleURLSchemes: ['pantry', '$(FROM_CI)'] }] });
  const result = await written(bridged({}, { [PLIST]: info }));
  expect((await settingsOf(result)).status('CFBundleURLTypes')).toBe('carried,unknown');
});

it('writes ProGuard rules for the package that prebuild generates the classes in', async () => {
  const files = await written(
    bridged(
      {},
      {
        'legacy/android/app/build.gradle':
          'android {\n namespace "com.old"\n defaultConfig {\n applicationId "com.shop.app"\n }\n}',
        'legacy/android/app/proguard-rules.pro': '-keep class com.old.BuildConfig { *; }\n-keep class com.old.Sync',
      },
    ),
  );
  expect(files['bridge/app.json']).toContain('-keep class com.shop.app.BuildConfig { *; }\\n-keep class com.old.Sync');
  expect((await settingsOf(files)).status('proguard-rules.pro')).toBe('carried');
});

it('counts copied files by their folder', () => {
  const paths = ['assets/icon.png', 'plugins/android-push/res/a/bell.png', 'plugins/android-push/res/b/bell.png'];
  const changes = paths.map((path) => ({ path, before: null, after: new Uint8Array() }));
  expect(diffText({ changes, carried: [], left: [], dependencies: [] })).toContain(
    'Copies a file to assets/icon.png\nCopies 2 files to plugins/android-push/\n',
  );
});
