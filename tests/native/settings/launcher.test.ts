import { expect, it } from 'vitest';
import { settingsOf, write } from './settings-of';

const KEY = 'android.intent.category.LAUNCHER';
const PLUGIN = 'plugins/with-android-appearance.js';
const filter = (...more) =>
  `<intent-filter><action android:name="android.intent.action.MAIN"/>${[KEY, ...more].map((name) => `<category android:name="${name}"/>`).join('')}</intent-filter>`;
const activity = (name, inside = filter()) => `<activity android:name="${name}">${inside}</activity>`;
const app = (components, id = '"com.shop"', config = {}) => ({
  'package.json': { dependencies: { expo: '~58.0.0', 'react-native': '0.88.2' } },
  'index.js': '',
  'app.json': { expo: { name: 'app', slug: 'app', ...config } },
  'android/app/build.gradle': `android {\n namespace "com.shop"\n defaultConfig {\n applicationId ${id}\n }\n}`,
  'android/app/src/main/AndroidManifest.xml': `<manifest><application>${components}</application></manifest>`,
});
const withPackage = (name) => ({ android: { package: name } });
const open = ({ list }) => list.filter(({ status }) => status !== 'carried').map(({ id }) => id);

it('does not list a launcher that keeps its name', async () => {
  for (const config of [{}, withPackage('com.shop'), withPackage('com.shop.next')])
    expect((await settingsOf(app(activity('.MainActivity'), undefined, config))).of(KEY)).toBeUndefined();
});

it.each([
  ['a namespace that is not the application id', app(activity('.MainActivity'), '"com.acme.shop"'), 'MainActivity'],
  ['an activity with another name', app(activity('.HomeActivity')), 'HomeActivity'],
  [
    'further categories',
    app(activity('.Home', filter('android.intent.category.LEANBACK_LAUNCHER', 'android.intent.category.APP_MUSIC'))),
    'Home',
  ],
])('keeps the old name in an alias, with %s', async (_, files, name) => {
  expect((await settingsOf(files)).of(KEY)).toMatchObject({ writable: true, fix: expect.stringContaining('alias') });
  const after = await write(files);
  expect(after.status(KEY)).toBe('carried');
  expect(open(after)).toEqual([]);
  expect(after.added[PLUGIN]).toContain(`'com.shop.${name}'`);
});

it('gives the alias the static shortcuts', async () => {
  const shortcuts = '<meta-data android:name="android.app.shortcuts" android:resource="@xml/shortcuts"/>';
  const after = await write({
    ...app(activity('.Home', filter() + shortcuts)),
    'android/app/src/main/res/xml/shortcuts.xml': '<shortcuts/>',
  });
  expect(after.added[PLUGIN]).toContain('android.app.shortcuts');
  expect(open(after)).toEqual([]);
});

it('leaves one icon to an app that an alias launches, and aims that at the new activity', async () => {
  const alias = (name, enabled) =>
    `<activity-alias android:name="${name}" android:enabled="${enabled}" android:targetActivity="com.shop.MainActivity">${filter()}</activity-alias>`;
  const after = await write(
    app(activity('.MainActivity', '') + alias('.Blue', true) + alias('.Red', false), '"com.acme"'),
  );
  expect(after.status(KEY)).toBe('carried');
  expect(open(after)).toEqual([]);
  expect(Object.values(after.added).join()).not.toContain('com.shop.MainActivity');
});

it('leaves a launcher that is another activity to a person', async () => {
  const { of } = await settingsOf(app(activity('.SplashActivity') + activity('.MainActivity', '')));
  expect(of(KEY)).toMatchObject({ writable: false, fix: expect.stringContaining('two icons') });
});

it('waits for the app config where the build decides the application id', async () => {
  const statusWith = async (config) =>
    (await settingsOf(app(activity('.MainActivity'), 'System.getenv("ID")', config))).status(KEY);
  expect(await statusWith({})).toBe('');
  expect(await statusWith(withPackage('com.shop'))).toBe('');
  expect(await statusWith(withPackage('com.acme'))).toBe('differs');
});

it("lists Android's default orientation only once the app config changes it", async () => {
  const main = '<activity android:name=".MainActivity" android:screenOrientation="unspecified"/>';
  const statusWith = async (config) =>
    (await settingsOf(app(main, undefined, config))).status('android:screenOrientation');
  expect(await statusWith({})).toBe('');
  expect(await statusWith({ orientation: 'default' })).toBe('');
  expect(await statusWith({ orientation: 'portrait' })).toBe('differs');
});
