import type { AppState } from './app-state';
import { LIBRARIES, libraryOf, type LibraryId, type Usage } from './libraries';
import { NATIVE_SETTINGS } from './native-files';
import { json, lines, type Files } from './source-files';

const NATIVE_PROJECTS: Files = {
  'legacy/ios/Podfile': lines(
    "target 'Trails' do",
    '  config = use_native_modules!',
    '  use_react_native!(:path => config[:reactNativePath])',
    'end',
  ),
  ...NATIVE_SETTINGS,
  'legacy/ios/Trails/AppDelegate.mm': lines('#import "AppDelegate.h"', '', '@implementation AppDelegate', '@end'),
  'legacy/ios/Trails/TrailCompass.m': lines(
    '#import "TrailCompass.h"',
    '',
    '@implementation TrailCompass',
    'RCT_EXPORT_MODULE();',
    '',
    'RCT_EXPORT_METHOD(heading:(RCTPromiseResolveBlock)resolve reject:(RCTPromiseRejectBlock)reject) {',
    '  resolve(@(self.manager.heading.trueHeading));',
    '}',
    '@end',
  ),
  'legacy/android/settings.gradle': lines("rootProject.name = 'Trails'", "include ':app'"),
  'legacy/android/gradle.properties': lines('hermesEnabled=true', 'newArchEnabled=false'),
  'legacy/android/app/src/main/java/sample/trails/TrailCompassModule.kt': lines(
    'package sample.trails',
    '',
    'class TrailCompassModule(context: ReactApplicationContext) : ReactContextBaseJavaModule(context) {',
    '  override fun getName() = "TrailCompass"',
    '',
    '  @ReactMethod',
    '  fun heading(promise: Promise) = promise.resolve(Compass.degrees)',
    '}',
  ),
};

/** The dependencies block of a manifest, in the order in which npm keeps it. */
export function dependenciesOf(packages: Pick<Usage, 'name' | 'version'>[]): Record<string, string> {
  const sorted = packages.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return Object.fromEntries(sorted.map(({ name, version }) => [name, version]));
}

export const REACT_NATIVE = [
  { name: 'react', version: '19.1.0' },
  { name: 'react-native', version: '0.81.5' },
];

function podfileLock(linked: Usage[]): string {
  const pod = (name: string): string => name.replace('@', '').replace('/', '-');
  return lines(
    'PODS:',
    linked.map(({ name, version }) => `  - ${pod(name)} (${version})`),
    '',
    'DEPENDENCIES:',
    linked.map(({ name }) => `  - "${pod(name)} (from \`../node_modules/${name}\`)"`),
    '',
    'EXTERNAL SOURCES:',
    linked.flatMap(({ name }) => [`  ${pod(name)}:`, `    :path: "../node_modules/${name}"`]),
  );
}

export function legacyFiles({ dropped }: AppState): Files {
  const linked = (Object.keys(LIBRARIES) as LibraryId[]).filter((id) => !dropped.has(id)).map(libraryOf);
  return {
    ...NATIVE_PROJECTS,
    'legacy/ios/Podfile.lock': podfileLock(linked),
    'legacy/package.json': json({
      name: 'trails',
      private: true,
      dependencies: dependenciesOf([...REACT_NATIVE, ...linked]),
    }),
    'legacy/index.js': lines(
      "import { AppRegistry } from 'react-native';",
      "import App from './src/App';",
      '',
      "AppRegistry.registerComponent('Trails', () => App);",
    ),
    'legacy/metro.config.js': lines(
      "const path = require('path');",
      "const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');",
      '',
      'module.exports = mergeConfig(getDefaultConfig(__dirname), {',
      "  watchFolders: [path.resolve(__dirname, '../shared')],",
      "  resolver: { nodeModulesPaths: [path.resolve(__dirname, 'node_modules')] },",
      '});',
    ),
  };
}
