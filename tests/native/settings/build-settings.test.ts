import { expect, it } from 'vitest';
import { settingsOf, write } from './settings-of';

const app = (files) => ({
  'package.json': { dependencies: { expo: '~58.0.0', 'react-native': '0.88.2' } },
  'index.js': '',
  'app.json': { expo: { name: 'app', slug: 'app' } },
  ...files,
});
const ios = (buildSettings) =>
  app({
    'ios/App.xcodeproj/project.pbxproj': `{ objects = {
      T = { isa = PBXNativeTarget; name = App; productType = "com.apple.product-type.application"; buildPhases = (R); buildConfigurationList = L; };
      L = { isa = XCConfigurationList; buildConfigurations = (C); };
      C = { isa = XCBuildConfiguration; name = Release; buildSettings = { ${buildSettings} }; };
      R = { isa = PBXResourcesBuildPhase; files = (B); };
      B = { isa = PBXBuildFile; fileRef = F; };
      F = { isa = PBXFileReference; path = Images.xcassets; sourceTree = SOURCE_ROOT; };
    }; }`,
    'ios/Images.xcassets/AppIcon.appiconset/Contents.json': '{}',
    'ios/Images.xcassets/Seasons/Winter.appiconset/Contents.json': '{}',
  });

it("does not copy React Native's placeholder for a bundle identifier", async () => {
  const { added, of } = await write(
    ios(
      'PRODUCT_NAME = App; PRODUCT_BUNDLE_IDENTIFIER = "org.reactjs.native.example.$(PRODUCT_NAME:rfc1034identifier)";',
    ),
  );
  expect(Object.values(added).join()).not.toContain('org.reactjs');
  expect(of('PRODUCT_BUNDLE_IDENTIFIER')).toMatchObject({ writable: false, fix: expect.stringContaining('template') });
});

it.each([
  ['ASSETCATALOG_COMPILER_ALTERNATE_APPICON_NAMES = "Winter Summer";', 'missing'],
  ['ASSETCATALOG_COMPILER_INCLUDE_ALL_APPICON_ASSETS = YES;', 'missing'],
  ['ASSETCATALOG_COMPILER_INCLUDE_ALL_APPICON_ASSETS = NO;', ''],
  ['ASSETCATALOG_COMPILER_ALTERNATE_APPICON_NAMES = "";', ''],
])('reads alternate icons from %s', async (buildSettings, expected) => {
  const { status } = await settingsOf(ios(buildSettings));
  expect(status('ASSETCATALOG_COMPILER_ALTERNATE_APPICON_NAMES')).toBe(expected);
});

it("does not take another configuration's icon for an alternate one", async () => {
  const files = ios('ASSETCATALOG_COMPILER_INCLUDE_ALL_APPICON_ASSETS = YES;');
  const project = 'ios/App.xcodeproj/project.pbxproj';
  const beta =
    'D = { isa = XCBuildConfiguration; name = Beta; buildSettings = { ASSETCATALOG_COMPILER_APPICON_NAME = Winter; }; };';
  const { of } = await settingsOf({ ...files, [project]: files[project].replace('R = {', `${beta} R = {`) });
  expect(of('ASSETCATALOG_COMPILER_ALTERNATE_APPICON_NAMES')).toBeUndefined();
});

it('lists ABI splits that are turned on, and their version codes as a risk to the update', async () => {
  const withSplits = (enabled) =>
    settingsOf(
      app({
        'android/app/build.gradle': `def separate = ${enabled}
          android {
            splits {
              abi {
                enable separate
              }
            }
            applicationVariants.all { variant ->
              variant.outputs.each { output ->
                output.versionCodeOverride = defaultConfig.versionCode * 1000 + 1
              }
            }
          }`,
      }),
    );
  const on = await withSplits(true);
  expect(on.of('android.splits.abi')).toMatchObject({ status: 'missing', harm: 'other' });
  expect(on.of('versionCodeOverride')).toMatchObject({ status: 'missing', harm: 'data' });
  expect((await withSplits(false)).list.filter(({ kind }) => kind === 'build-setting')).toEqual([]);
});

it('lists a target that is held back for legacy storage, and no other old target', async () => {
  const targetOf = async (level, attributes) => {
    const { of } = await settingsOf(
      app({
        'android/app/build.gradle': `android {\n defaultConfig {\n targetSdkVersion ${level}\n }\n}`,
        'android/app/src/main/AndroidManifest.xml': `<manifest><application ${attributes}/></manifest>`,
      }),
    );
    return of('targetSdkVersion');
  };
  const legacy = 'android:requestLegacyExternalStorage="true"';
  expect(await targetOf(29, legacy)).toMatchObject({ status: 'differs', harm: 'data', writable: false });
  expect(await targetOf(33, legacy)).toBeUndefined();
  expect(await targetOf(29, '')).toBeUndefined();
});
