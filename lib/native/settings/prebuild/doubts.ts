// Why prebuild may give more than was worked out, and for which settings.
import type { Kind, Setting } from '../setting';

export interface Doubt {
  /** Completes "It is unknown, because". */
  because: string;
  covers(setting: Setting): boolean;
  /** It may also change a value that something else has set. */
  overwrites?: boolean;
  /** How a person settles it, where writing the setting would not. */
  steps?: string;
}

const MANIFEST: Kind[] = [
  'permission',
  'permission-removal',
  'permission-definition',
  'feature',
  'manifest',
  'application-attribute',
  'activity-attribute',
  'meta-data',
  'intent-filter',
  'queries',
  'component',
];
const GRADLE: Kind[] = ['gradle-plugin', 'gradle-dependency', 'build-setting', 'signing', 'variant'];
const XCODE: Kind[] = [
  'target',
  'variant',
  'script-phase',
  'framework',
  'bundled-file',
  'font',
  'localisation',
  'build-setting',
  'signing',
  'os-version',
  'privacy-manifest',
];

/** What each of Expo's mods can change. Any other, such as a dangerous one, can change all of its platform. */
const KINDS_BY_MOD: Record<string, Kind[]> = {
  'ios.infoPlist': ['info-plist', 'font'],
  'ios.entitlements': ['entitlement'],
  'ios.xcodeproj': XCODE,
  'ios.podfile': ['pod', 'build-setting'],
  'ios.podfileProperties': ['pod', 'build-setting'],
  'ios.appDelegate': ['code'],
  'ios.expoPlist': [],
  'ios.splashScreenStoryboard': ['launch-screen'],
  'android.manifest': MANIFEST,
  'android.strings': ['resource', 'meta-data'],
  'android.colors': ['resource', 'theme'],
  'android.colorsNight': [],
  'android.styles': ['resource', 'theme', 'launch-screen'],
  'android.appBuildGradle': GRADLE,
  'android.projectBuildGradle': [],
  'android.settingsGradle': [],
  'android.gradleProperties': ['os-version', 'build-setting'],
  'android.mainActivity': ['code'],
  'android.mainApplication': ['code'],
};

/** @param mod Such as "ios.infoPlist". */
export function modCovers(mod: string, { platform, kind }: Setting): boolean {
  const kinds = Object.hasOwn(KINDS_BY_MOD, mod) ? KINDS_BY_MOD[mod] : undefined;
  return mod.startsWith(`${platform}.`) && (kinds?.includes(kind) ?? kind !== 'identifier');
}

export function doubtAll(because: string): Doubt {
  return { because, covers: () => true, overwrites: true };
}

/** What the app alone decides. No library's plugin sets these. */
const OF_THE_APP: Kind[] = ['identifier', 'version', 'signing', 'variant', 'icon', 'localisation', 'services-file'];

/** @param options As text. A plugin knows the app's domains only from there. */
export function doubtPackage(name: string, options: string): Doubt {
  const covers = (setting: Setting): boolean => {
    if (OF_THE_APP.includes(setting.kind) || setting.needsOwnCode) return false;
    if (setting.serves) return setting.serves.includes(name);
    const namesDomains = setting.key === 'com.apple.developer.associated-domains' || setting.qualifier === 'web-links';
    return !namesDomains || /\w\.[a-z]{2,}|\uE000/.test(options);
  };
  return { because: `the plugin of ${name} was not run, and may give it`, covers };
}
