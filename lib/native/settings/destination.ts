// Where a setting goes in the Expo app: the app config's own key, else a package's plugin, else a local plugin.
import { isLauncher } from './android/launcher';
import { NOT_JSON } from './formats/plist';
import { isPlaceholderId } from './ios/plist-settings';
import { ASSOCIATED_DOMAINS } from './prebuild/app-config';
import { osVersionsOf, TEMPLATE_PERMISSIONS } from './prebuild/template';
import { compareVersions } from './same-setting';
import { dictionaryOf, listOf, Unsettled, type Setting } from './setting';

export type Destination =
  /** `key` is a path such as "ios.buildNumber". */
  | { to: 'config'; key: string }
  /** `option` is a path in the plugin's options. */
  | { to: 'package'; name: string; option?: string }
  | { to: 'local-plugin' };

const BUILD_PROPERTIES = 'expo-build-properties';
const config = (key: string): Destination => ({ to: 'config', key });
const property = (option: string): Destination => ({ to: 'package', name: BUILD_PROPERTIES, option });
const LOCAL: Destination = { to: 'local-plugin' };

const BY_KEY = new Map<string, Destination>([
  ['PRODUCT_BUNDLE_IDENTIFIER', config('ios.bundleIdentifier')],
  ['CFBundleShortVersionString', config('version')],
  ['CFBundleVersion', config('ios.buildNumber')],
  ['DEVELOPMENT_TEAM', config('ios.appleTeamId')],
  ['TARGETED_DEVICE_FAMILY', config('ios.supportsTablet')],
  ['CFBundleDisplayName', config('name')],
  ['CFBundleURLTypes', config('scheme')],
  ['UIRequiresFullScreen', config('ios.requireFullScreen')],
  ['UIUserInterfaceStyle', config('ios.userInterfaceStyle')],
  ['ITSAppUsesNonExemptEncryption', config('ios.config.usesNonExemptEncryption')],
  [ASSOCIATED_DOMAINS, config('ios.associatedDomains')],
  ['use_frameworks!', property('ios.useFrameworks')],
  ['applicationId', config('android.package')],
  ['versionCode', config('android.versionCode')],
  ['versionName', config('version')],
  ['com.google.firebase.crashlytics', { to: 'package', name: '@react-native-firebase/crashlytics' }],
  ['com.google.firebase.firebase-perf', { to: 'package', name: '@react-native-firebase/perf' }],
]);

/** Null for what only a person can carry. */
export function destinationOf(setting: Setting, sdk: number): Destination | null {
  const { kind, key, value, platform, files = [] } = setting;
  if (setting.namedBy) return destinationOf(setting.namedBy, sdk) && LOCAL;
  if (
    setting.needsOwnCode ||
    isPlaceholderId(setting) ||
    (isLauncher(setting) && setting.elements?.length === 0) ||
    key === 'UIApplicationSceneManifest' ||
    JSON.stringify(value).includes(JSON.stringify(NOT_JSON).slice(1, -1))
  )
    return null;
  const known = BY_KEY.get(key);
  if (known) return known;
  switch (kind) {
    case 'info-plist':
      return config('ios.infoPlist');
    case 'entitlement':
      return config('ios.entitlements');
    case 'privacy-manifest':
      return config('ios.privacyManifests');
    case 'localisation':
      return config('locales');
    case 'icon':
      return iconDestination(setting, sdk);
    case 'resource':
      return LOCAL;
    case 'services-file':
      return files.length > 0 ? config(`${platform}.googleServicesFile`) : null;
    case 'font':
      return setting.qualifier === 'installed' ? null : { to: 'package', name: 'expo-font', option: 'fonts' };
    case 'os-version':
      return osVersionDestination(setting, sdk);
    case 'pod':
      return /^(?:,\s*(?::?\w+:?\s*(?:=>)?\s*)?(?:'[^']*'|"[^"#]*"|true|false))*$/.test(String(setting.written)) &&
        !/path|podspec/.test(String(setting.written))
        ? property('ios.extraPods')
        : null;
    case 'proguard':
      return property('android.extraProguardRules');
    case 'build-setting':
      return key === 'minifyEnabled'
        ? property(sdk >= 54 ? 'android.enableMinifyInReleaseBuilds' : 'android.enableProguardInReleaseBuilds')
        : null;
    case 'bundled-file':
      return platform === 'android' ||
        (key !== 'folders' &&
          !files.some((file) => /\.lproj\/|\.(?:bundle|xcdatamodeld|intentdefinition|xcstrings)$/.test(file)))
        ? LOCAL
        : null;
    case 'framework':
      return setting.written === 'system' ? LOCAL : null;
    case 'gradle-dependency':
      return setting.written === undefined || key.endsWith(':animated-webp') ? null : LOCAL;
    case 'added-permission':
      return TEMPLATE_PERMISSIONS.includes(key) ? LOCAL : null;
    case 'permission':
      return TEMPLATE_PERMISSIONS.includes(key) || hasAttributes(setting) ? LOCAL : config('android.permissions');
    case 'permission-removal':
      return config('android.blockedPermissions');
    case 'application-attribute':
    case 'activity-attribute':
      return attributeDestination(setting, sdk);
    case 'intent-filter':
      return setting.qualifier === 'launcher' ? LOCAL : config('android.intentFilters');
    default:
      return ['permission-definition', 'feature', 'manifest', 'meta-data', 'queries', 'component', 'theme'].includes(
        kind,
      )
        ? LOCAL
        : null;
  }
}

/** Prebuild scales a PNG or JPEG, and takes an Icon Composer folder from SDK 54 on. Android's other formats are copied. */
function iconDestination(setting: Setting, sdk: number): Destination | null {
  const { platform, files = [], written } = setting;
  if (isComposedIcon(setting)) return sdk >= 54 ? config('ios.icon') : null;
  const images = [...files, ...listOf(dictionaryOf(written).foreground)];
  if (images.some((file) => /\.(?:png|jpe?g)$/i.test(String(file)))) return config(`${platform}.icon`);
  return platform === 'android' ? LOCAL : null;
}

export function isComposedIcon({ file }: Setting): boolean {
  return file.endsWith('.icon/icon.json');
}

function osVersionDestination({ key, value, platform }: Setting, sdk: number): Destination | null {
  if (!(value instanceof Unsettled) && compareVersions(value, osVersionsOf(sdk)[key] ?? '') < 0) return null;
  if (platform === 'android') return property(`android.${key}`);
  return sdk >= 58 ? config('ios.deploymentTarget') : property('ios.deploymentTarget');
}

function hasAttributes({ value }: Setting): boolean {
  const { limit, flags } = dictionaryOf(value);
  return limit !== 'none' || flags !== '';
}

function attributeDestination({ kind, key, value }: Setting, sdk: number): Destination {
  if (kind === 'activity-attribute') {
    if (key === 'android:windowSoftInputMode' && (value === 'adjustPan' || value === 'adjustResize'))
      return config('android.softwareKeyboardLayoutMode');
    return key === 'android:screenOrientation' && (value === 'portrait' || value === 'landscape')
      ? config('orientation')
      : LOCAL;
  }
  if (key === 'android:label') return config('name');
  if (key === 'android:allowBackup') return config('android.allowBackup');
  if (key === 'android:enableOnBackInvokedCallback' && sdk >= 54) return config('android.predictiveBackGestureEnabled');
  return key === 'android:usesCleartextTraffic' ? property('android.usesCleartextTraffic') : LOCAL;
}
