// The settings of what prebuild generates, from a draft or from real output, read as the old projects are.
import type { Platform } from '@/lib/status/status';
import { androidSettings } from '../android/android-settings';
import { ANIMATED_WEBP } from '../android/gradle-settings';
import { Resources } from '../android/resources';
import { parseProperties } from '../formats/gradle-values';
import type { Plist } from '../formats/plist';
import { NO_STRUCTURE, readIosProject, type IosProject } from '../ios/ios-project';
import { iosSettings } from '../ios/ios-settings';
import { ProjectReader, type ProjectFiles } from '../project-files';
import type { Dictionary, Located, Setting } from '../setting';
import type { Draft } from './draft';
import { osVersionsOf, PATHS } from './template';

const located = <T>(value: T): Located<T> => ({ value, file: '', line: 1 });

export function draftSettings(draft: Draft, platform: Platform): Setting[] {
  const reader = new ProjectReader(draft);
  return withImages(
    draft,
    platform,
    platform === 'ios' ? iosSettings(reader, iosProjectOf(draft)) : ofAndroid(reader, draft.sdk),
  );
}

/** @param files A folder that prebuild has run in. Null if it has no project for the platform. */
export function realSettings(files: ProjectFiles, draft: Draft, platform: Platform): Setting[] | null {
  const reader = new ProjectReader(files);
  const settings =
    platform === 'ios' ? iosSettings(reader, readIosProject(reader, 'ios')) : ofAndroid(reader, draft.sdk);
  const isProject = reader.unreadable.length === 0 && settings.some(({ kind }) => kind === 'identifier');
  return isProject ? withImages(draft, platform, settings) : null;
}

/** A bare prebuild makes a blank icon and storyboard, so only the config says whether the app has its own. */
function withImages(draft: Draft, platform: Platform, settings: Setting[]): Setting[] {
  const images: Draft['images'] = hasIconFromPlugin(draft)
    ? [...draft.images, { platform: 'android', kind: 'icon' }]
    : draft.images;
  const given = images
    .filter((image) => image.platform === platform)
    .map((image) => ({ ...image, key: '', ...located(true) }));
  return [
    ...settings.filter(({ kind }) => kind !== 'icon' && !(kind === 'launch-screen' && platform === 'ios')),
    ...given,
  ];
}

/** A draft starts with no Android icon, so one that its manifest names and its resources hold is a plugin's. */
function hasIconFromPlugin(draft: Draft): boolean {
  const name = /<application\b[^>]*\bandroid:icon="([^"]+)"/.exec(draft.text(PATHS.manifest) ?? '')?.[1];
  return name !== undefined && new Resources(new ProjectReader(draft), 'android/app/src/main/res').find(name) !== null;
}

/** Expo's Gradle plugin gives the SDK levels, and its script adds animated WebP on request. */
function ofAndroid(reader: ProjectReader, sdk: number): Setting[] {
  const properties = parseProperties(reader.files.text(PATHS.gradleProperties) ?? '');
  const levels = Object.entries(osVersionsOf(sdk)).filter(([key]) => key.endsWith('SdkVersion'));
  const android = { platform: 'android', ...located(true) } as const;
  return [
    ...androidSettings(reader, 'android').filter(({ kind, key }) => kind !== 'os-version' && key !== ANIMATED_WEBP),
    ...levels.map(([key, level]): Setting => ({
      ...android,
      kind: 'os-version',
      key,
      value: properties.get(`android.${key}`) ?? level,
    })),
    ...(properties.get('expo.webp.animated') === 'true'
      ? [{ ...android, kind: 'gradle-dependency', key: ANIMATED_WEBP } as const]
      : []),
  ];
}

function iosProjectOf(draft: Draft): IosProject {
  const plist = (entries: Dictionary, file = ''): Plist => ({ file, entries, lines: {} });
  return {
    ...NO_STRUCTURE,
    buildSettings: new Map([...draft.buildSettings].map(([name, value]) => [name, located(value)])),
    infoPlist: plist(draft.infoPlist),
    entitlements: plist(draft.entitlements),
    privacyManifest: plist(draft.privacyManifest),
    frameworks: draft.frameworks.map(located),
    scriptPhases: draft.scriptPhases.map(located),
    resources: draft.bundled,
    sources: [],
    podfile: PATHS.podfile,
    podfileProperties: draft.podfileProperties,
    icon: null,
    launchScreen: null,
    translations: [...draft.translations].map(([language, entries]) =>
      plist(entries, `${language}.lproj/InfoPlist.strings`),
    ),
  };
}
