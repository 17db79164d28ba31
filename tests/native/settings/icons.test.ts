import { expect, it } from 'vitest';
import { settingsOf, write } from './settings-of';

const RES = 'android/app/src/main/res';
const app = (sdk, files) => ({
  'package.json': { dependencies: { expo: `~${sdk}.0.0`, 'react-native': '0.81.5' } },
  'index.js': '',
  'app.json': { expo: { name: 'app', slug: 'app' } },
  ...files,
});
const android = (attributes, files) =>
  app(54, {
    'android/app/src/main/AndroidManifest.xml': `<manifest><application ${attributes}/></manifest>`,
    ...files,
  });

it('copies an Android icon that prebuild cannot scale, with its layers and its colour', async () => {
  const files = android('android:icon="@mipmap/ic_launcher" android:roundIcon="@mipmap/ic_launcher_round"', {
    [`${RES}/mipmap-hdpi/ic_launcher.webp`]: 'square',
    [`${RES}/mipmap-hdpi/ic_launcher_round.png`]: "would clash with the template's WebP",
    [`${RES}/mipmap-anydpi-v26/ic_launcher.xml`]:
      '<adaptive-icon><background android:drawable="@color/back"/><foreground android:drawable="@drawable/front"/></adaptive-icon>',
    [`${RES}/drawable/front.xml`]: '<vector/>',
    [`${RES}/values/colors.xml`]: '<resources><color name="back">#102030</color></resources>',
  });
  expect((await settingsOf(files)).status('android:icon')).toBe('missing');
  const { added, status } = await write(files);
  expect(status('android:icon')).toBe('carried');
  expect(
    Object.keys(added)
      .filter((path) => path.includes('/res/'))
      .sort(),
  ).toEqual([
    'plugins/android-appearance/res/drawable/front.xml',
    'plugins/android-appearance/res/mipmap-anydpi-v26/ic_launcher.xml',
    'plugins/android-appearance/res/mipmap-hdpi/ic_launcher.webp',
  ]);
  expect(added['plugins/with-android-appearance.js']).toMatch(/roundIcon': '@mipmap\/ic_launcher'[^]*#102030/);
});

it('lists and carries a notification icon that only JavaScript names', async () => {
  const files = android('', {
    [`${RES}/drawable-hdpi/ic_notification.png`]: 'bell',
    [`${RES}/drawable-hdpi/src_images_notification.png`]: 'left by the bundler',
  });
  const icons = (await settingsOf(files)).list.filter(({ kind }) => kind === 'resource');
  expect(icons).toMatchObject([{ key: '@drawable/ic_notification', status: 'missing', job: 'push' }]);
  expect((await write(files)).status('@drawable/ic_notification')).toBe('carried');
});

it('carries an Icon Composer icon whole, from SDK 54 on', async () => {
  const project = `{ objects = {
    T = { isa = PBXNativeTarget; name = App; productType = "com.apple.product-type.application"; buildPhases = (R); };
    R = { isa = PBXResourcesBuildPhase; files = (B); };
    B = { isa = PBXBuildFile; fileRef = F; };
    F = { isa = PBXFileReference; path = AppIcon.icon; sourceTree = SOURCE_ROOT; };
  }; }`;
  const files = {
    'ios/App.xcodeproj/project.pbxproj': project,
    'ios/AppIcon.icon/icon.json': '{}',
    'ios/AppIcon.icon/Assets/layer.png': 'one layer',
  };
  const { added } = await write(app(54, files));
  expect(JSON.parse(String(added['app.json'])).expo.ios.icon).toBe('./assets/AppIcon.icon');
  expect(Object.keys(added)).toContain('assets/AppIcon.icon/Assets/layer.png');
  expect((await write(app(53, files))).of('AppIcon')).toMatchObject({ status: 'missing', writable: false });
});
