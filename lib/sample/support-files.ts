// Files of the sample that are written once and never change.
import { AREAS, screenName, type Area, type Engineer } from './app-state';
import { LIBRARIES, type Library } from './libraries';
import { json, lines, type Files } from './source-files';

export const emailOf = (engineer: Engineer): string => `engineer-${engineer.toLowerCase()}@example.com`;

/** Most of these could stay. This team has chosen to move them to Expo's modules all the same. */
const LEAVING = [
  LIBRARIES.files,
  LIBRARIES.video,
  ...Object.values<Library>(LIBRARIES).filter(({ successor }) => successor),
];

export const ROOT_FILES: Files = {
  'shimboard.config.json': json({
    catalog: Object.fromEntries(LEAVING.map(({ name }) => [name, { verdict: 'replace' }])),
  }),
  'README.md': lines('# Trails', '', 'A made-up hiking app that Shimboard generates as its sample. It does not build.'),
  '.gitignore': lines('node_modules/', 'expo-bridge/ios/', 'expo-bridge/android/'),
};

export const CODEOWNERS: Files = {
  CODEOWNERS: lines(
    (Object.keys(AREAS) as Area[]).flatMap((area) =>
      [`/shared/${area}/`, `/legacy/src/screens/${screenName(area)}.tsx`].map(
        (pattern) => `${pattern} ${emailOf(AREAS[area].owner)}`,
      ),
    ),
  ),
};

export const PREBUILD_WORKFLOW: Files = {
  '.github/workflows/expo.yml': lines(
    'name: Expo',
    'on: push',
    'jobs:',
    '  prebuild:',
    '    runs-on: ubuntu-latest',
    '    steps:',
    '      - uses: actions/checkout@v4',
    '      - run: npm install && npx expo prebuild --clean',
    '        working-directory: expo-bridge',
  ),
};

export const MAPS_PATCH: Files = {
  'expo-bridge/patches/react-native-maps+1.20.1.patch': lines(
    'diff --git a/node_modules/react-native-maps/ios/AirMaps/AIRMap.m b/node_modules/react-native-maps/ios/AirMaps/AIRMap.m',
    '--- a/node_modules/react-native-maps/ios/AirMaps/AIRMap.m',
    '+++ b/node_modules/react-native-maps/ios/AirMaps/AIRMap.m',
    '@@ -1 +1 @@',
    '-const NSInteger maxZoom = 20;',
    '+const NSInteger maxZoom = 22;',
  ),
};

export const FOCUSED_PLUGIN = lines(
  '// Recording a hike has to go on with the screen off, which iOS allows only in the location background mode.',
  "const { withInfoPlist } = require('expo/config-plugins');",
  '',
  'module.exports = (config) =>',
  '  withInfoPlist(config, (mod) => {',
  "    mod.modResults.UIBackgroundModes = ['location'];",
  '    return mod;',
  '  });',
);

/** Unexplained and wide, so that the Native page has something to say. */
export const CATCH_ALL_PLUGIN = lines(
  "const { withAndroidManifest, withAppBuildGradle, withAppDelegate, withEntitlementsPlist, withInfoPlist } = require('expo/config-plugins');",
  '',
  'const edit = (change) => (mod) => (change(mod.modResults), mod);',
  '',
  'module.exports = (config) => {',
  '  config = withInfoPlist(config, edit((plist) => (plist.UIFileSharingEnabled = true)));',
  "  config = withEntitlementsPlist(config, edit((plist) => (plist['aps-environment'] = 'production')));",
  '  config = withAppDelegate(config, edit((file) => (file.contents = `import CoreLocation\\n${file.contents}`)));',
  "  config = withAndroidManifest(config, edit(({ manifest }) => (manifest.$['android:installLocation'] = 'auto')));",
  "  return withAppBuildGradle(config, edit((file) => (file.contents += '\\nandroid.buildFeatures.buildConfig = true')));",
  '};',
);
