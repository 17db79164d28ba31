// What prebuild is worked out to give. `npm run verify:prebuild` holds the same model against the real one.
import { describe, expect, it } from 'vitest';
import { INFO_PLIST, plist, SECRET } from './legacy-app';
import { bridged, MANIFEST_FILE, PLIST } from './bridged';
import { settingsOf } from './settings-of';

const DOMAINS = 'com.apple.developer.associated-domains';
const CAMERA = 'NSCameraUsageDescription';
const domain = `applinks:${SECRET}.example`;

it.each([
  [{ ios: { associatedDomains: [domain, 'applinks:more.example'] } }, DOMAINS, 'carried'],
  [{ ios: { entitlements: { [DOMAINS]: [domain] } } }, DOMAINS, 'missing'],
  [{ ios: { requireFullScreen: true } }, 'UIRequiresFullScreen', 'carried'],
  [{ ios: { infoPlist: { UIRequiresFullScreen: true } } }, 'UIRequiresFullScreen', 'differs'],
  [{ scheme: 'pantry' }, 'CFBundleURLTypes', 'differs'],
  [{ scheme: ['pantry', `fb${SECRET}`] }, 'CFBundleURLTypes', 'carried'],
  [{ version: '7.10.0' }, 'versionName', 'carried'],
  [{ version: '7.2.9' }, 'versionName', 'differs'],
  [{ android: { permissions: ['BLUETOOTH'] } }, 'android.permission.BLUETOOTH', 'differs'],
  [{ android: { permissions: ['CAMERA'], blockedPermissions: ['CAMERA'] } }, 'android.permission.CAMERA', 'missing'],
  [{}, 'android.permission.SYSTEM_ALERT_WINDOW', 'differs'],
  [{ android: { blockedPermissions: ['SYSTEM_ALERT_WINDOW'] } }, 'android.permission.SYSTEM_ALERT_WINDOW', ''],
  [{ android: { blockedPermissions: ['INTERNET'] } }, 'android.permission.INTERNET', 'missing'],
  [{ plugins: [['expo-build-properties', { android: { minSdkVersion: 26 } }]] }, 'minSdkVersion', 'carried'],
  [{ plugins: [['expo-camera', { cameraPermission: INFO_PLIST[CAMERA] }]] }, CAMERA, 'carried'],
  [{ plugins: ['expo-camera'] }, CAMERA, 'differs'],
  [
    { plugins: [['expo-notifications', { icon: './bell.png' }]] },
    'com.google.firebase.messaging.default_notification_icon',
    'carried',
  ],
  [{ plugins: [['expo-notifications', { icon: './bell.png' }]] }, '@drawable/bell', ''],
  [{ plugins: [['@react-native-google-signin/google-signin', { webClientId: 'a' }]] }, CAMERA, 'missing'],
  [{ plugins: ['some-vendor-sdk'] }, CAMERA, 'unknown'],
  [{ plugins: ['some-vendor-sdk'] }, 'android:allowBackup', 'differs'],
  [{ plugins: ['some-vendor-sdk'] }, DOMAINS, 'missing'],
  [{ plugins: [['some-vendor-sdk', { host: 'a.example' }]] }, DOMAINS, 'unknown'],
])('%j makes %s %s', async (config, key, status) => {
  expect((await settingsOf(bridged(config))).status(key)).toBe(status);
});

it('applies the plugins that prebuild applies unlisted', async () => {
  const { status } = await settingsOf(bridged({}, {}, { 'expo-camera': '*' }));
  expect(['android.permission.CAMERA', 'android.permission.RECORD_AUDIO'].map(status)).toEqual(['carried', 'differs']);
});

describe('native folders that prebuild once made', () => {
  const withPlist = (entries, config, sdk = '58') =>
    settingsOf(bridged(config, { [PLIST]: plist({ ...INFO_PLIST, ...entries }) }, { expo: `~${sdk}.0.0` }));
  const schemes = (...CFBundleURLSchemes) => ({ CFBundleURLTypes: [{ CFBundleURLSchemes }] });
  const google = 'com.googleusercontent.apps.1';

  it.each([
    [{ [CAMERA]: 'Allow $(PRODUCT_NAME) to access your camera' }, { plugins: ['expo-camera'] }],
    [schemes('exp+my-app'), { slug: 'My-App', plugins: ['expo-dev-client'] }],
    [schemes(google), { plugins: [['@react-native-google-signin/google-signin', { iosUrlScheme: google }]] }],
    [{ RCTRootViewBackgroundColor: String(0xff102030) }, { backgroundColor: '#102030', plugins: ['expo-system-ui'] }],
    [{ UIBackgroundModes: ['audio'] }, { plugins: [['expo-video', { supportsPictureInPicture: true }]] }],
  ])('keep %j through %j', async (entries, config) => {
    const [key] = Object.keys(entries);
    expect((await withPlist(entries, config)).status(key)).toBe('carried');
    expect((await withPlist(entries, {})).status(key)).not.toBe('carried');
  });

  it("go by the plugin of the app's own SDK", async () => {
    const statusOn = async (sdk) =>
      (await withPlist({ UIBackgroundModes: ['audio'] }, { plugins: ['expo-audio'] }, sdk)).status('UIBackgroundModes');
    expect([await statusOn('54'), await statusOn('58')]).toEqual(['missing', 'carried']);
  });

  it('have settings for expo-updates only while the app has it', async () => {
    const key = 'expo.modules.updates.EXPO_UPDATE_URL';
    const url = 'https://updates.example/a';
    const entry = `<meta-data android:name="${key}" android:value="${url}"/></application>`;
    const files = { [MANIFEST_FILE]: bridged()[MANIFEST_FILE].replace('</application>', entry) };
    const statusWith = async (config, dependencies) =>
      (await settingsOf(bridged(config, files, dependencies))).status(key);
    expect(await statusWith({}, {})).toBe('');
    expect(await statusWith({}, { 'expo-updates': '*' })).toBe('missing');
    expect(await statusWith({ updates: { url } }, { 'expo-updates': '*' })).toBe('carried');
  });
});

it('tells a domain that is kept from one that is not', async () => {
  const files = { 'legacy/ios/Pantry/Pantry.entitlements': plist({ [DOMAINS]: [domain, 'applinks:staging.example'] }) };
  expect((await settingsOf(bridged({ ios: { associatedDomains: [domain] } }, files))).status(DOMAINS)).toBe(
    'carried,differs',
  );
});

it("lists a value of React Native's template only once the config changes it", async () => {
  const files = {
    [PLIST]: plist({
      ...INFO_PLIST,
      UISupportedInterfaceOrientations: ['Portrait', 'LandscapeLeft', 'LandscapeRight'].map(
        (each) => `UIInterfaceOrientation${each}`,
      ),
    }),
  };
  const statusWith = async (config) =>
    (await settingsOf(bridged(config, files))).status('UISupportedInterfaceOrientations');
  expect([await statusWith({}), await statusWith({ orientation: 'portrait' })]).toEqual(['', 'differs']);
});

describe('programs', () => {
  const withPlugin = (body) =>
    settingsOf(
      bridged(
        { plugins: ['./with-it'] },
        {
          'bridge/with-it.js': `const fs = require('fs');\nconst plugins = require('expo/config-plugins');\nmodule.exports = (config) => ${body};`,
        },
      ),
    );
  const setsBackup = (value) =>
    `plugins.withAndroidManifest(config, (mod) => { mod.modResults.manifest.application[0].$['android:allowBackup'] = '${value}'; return mod; })`;

  it('runs the mods of local plugins after the config, the first one last', async () => {
    expect((await withPlugin(`(${setsBackup(false)}, ${setsBackup(true)})`)).status('android:allowBackup')).toBe(
      'carried',
    );
    expect((await withPlugin(`(${setsBackup(true)}, ${setsBackup(false)})`)).status('android:allowBackup')).toBe(
      'differs',
    );
  });

  it("follows a plugin that asks Expo for the project's resource folder", async () => {
    const folder =
      "await require('@expo/config-plugins/build/android').Paths.getResourceFolderAsync(mod.modRequest.projectRoot)";
    const copy = `fs.copyFileSync('../legacy/android/app/src/main/res/xml/network.xml', (${folder}) + '/xml/network.xml')`;
    const { status } = await withPlugin(`plugins.withAndroidManifest(config, async (mod) => {
      ${copy};
      mod.modResults.manifest.application[0].$['android:networkSecurityConfig'] = '@xml/network';
      return mod;
    })`);
    expect(['android:networkSecurityConfig', '@xml/network'].map(status)).toEqual(['carried', 'carried']);
  });

  it('lets a plugin change the config, or write into the generated project', async () => {
    expect((await withPlugin(`({ ...config, android: { allowBackup: false } })`)).status('android:allowBackup')).toBe(
      'carried',
    );
    const write = `fs.writeFileSync(mod.modRequest.platformProjectRoot + '/app/proguard-rules.pro', '-keep class com.${SECRET}.** { *; }')`;
    expect(
      (await withPlugin(`plugins.withDangerousMod(config, ['android', (mod) => (${write}, mod)])`)).status(
        'proguard-rules.pro',
      ),
    ).toBe('carried');
  });

  it.each([
    ['throws', `plugins.withInfoPlist(config, () => { throw new Error('${SECRET}'); })`, 'missing'],
    [
      'leans on a package',
      "plugins.withInfoPlist(config, (mod) => (require('vendor').add(mod.modResults), mod))",
      'missing',
    ],
    [
      'writes outside the generated project',
      "plugins.withDangerousMod(config, ['ios', (mod) => (fs.writeFileSync('../legacy/x', ''), mod)])",
      'missing',
    ],
    ['never ends', '{ for (;;); }', 'unknown'],
    ['starts a process', "require('child_process').execSync('true')", 'unknown'],
  ])('leaves unknown what a plugin that %s may give', async (_, body, onAndroid) => {
    const { of, status, list } = await withPlugin(body);
    expect(of(CAMERA)).toMatchObject({ status: 'unknown', reason: expect.stringContaining('plugin') });
    expect(status('android.permission.CAMERA')).toBe(onAndroid);
    expect(JSON.stringify(list)).not.toContain(SECRET);
  });

  it('knows that a value comes from the environment', async () => {
    const program =
      'export default ({ config }) => ({ ...config, ios: { bundleIdentifier: process.env.ID, buildNumber: process.env.BUILD ?? "500" } });';
    const { of, status } = await settingsOf(bridged({}, { 'bridge/app.config.ts': program }));
    expect(of('PRODUCT_BUNDLE_IDENTIFIER')).toMatchObject({
      status: 'unknown',
      reason: expect.stringContaining('environment'),
    });
    expect(status('CFBundleVersion')).toBe('carried');
  });
});
