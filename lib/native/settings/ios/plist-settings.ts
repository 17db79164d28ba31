// The settings in an iOS project's property lists and build settings.
import { sameValue } from '@/lib/repo/same-value';
import type { Plist } from '../formats/plist';
import { dictionaryOf, listOf, Unsettled, type Dictionary, type Located, type Setting, type Value } from '../setting';
import { asWritten, expand, expandFully } from './build-settings';
import type { IosProject } from './ios-project';

/** Xcode derives these, or they have a setting of their own. */
const DERIVED =
  /^(?:CFBundle(?:Identifier|ShortVersionString|Version|Executable|InfoDictionaryVersion|PackageType|Signature)|LSRequiresIPhoneOS|LSMinimumSystemVersion|UILaunchStoryboardName|RCTNewArchEnabled|RCTMetroPort|UIAppFonts)$/;

const ORIENTATIONS = ['Portrait', 'LandscapeLeft', 'LandscapeRight', 'PortraitUpsideDown'].map(
  (name) => `UIInterfaceOrientation${name}`,
);
const LOCALHOST = { NSExceptionDomains: { localhost: { NSExceptionAllowsInsecureHTTPLoads: true } } };

/** The values that React Native's templates have had, since 0.60. */
const TEMPLATE_VALUES = new Map<string, Value[]>([
  ['CFBundleDevelopmentRegion', ['en', '$(DEVELOPMENT_LANGUAGE)']],
  ['CFBundleName', ['$(PRODUCT_NAME)']],
  ['CADisableMinimumFrameDurationOnPhone', [true]],
  ['NSLocationWhenInUseUsageDescription', ['']],
  ['UIRequiredDeviceCapabilities', [['armv7'], ['arm64']]],
  ['UISupportedInterfaceOrientations', [ORIENTATIONS.slice(0, 3).sort()]],
  ['UIViewControllerBasedStatusBarAppearance', [false]],
  ['NSAppTransportSecurity', [LOCALHOST, { NSAllowsArbitraryLoads: false, NSAllowsLocalNetworking: true }]],
]);

/** React Native's template declares these reasons, and `pod install` adds them to any app. */
const TEMPLATE_REASONS = ['FileTimestamp C617.1', 'UserDefaults CA92.1', 'SystemBootTime 35F9.1'].map(
  (each) => `NSPrivacyAccessedAPICategory${each}`,
);

/** More than these would change what the app does. The first keychain group is where new items go. */
const EXACT = /^(?:UISupportedInterfaceOrientations|UIRequiredDeviceCapabilities|keychain-access-groups)/;

export function plistSettings(project: IosProject): Setting[] {
  return [
    ...identity(project),
    ...infoSettings(project).filter(({ key }) => !DERIVED.test(key)),
    ...generatedEntries(project),
    ...entriesOf(project, project.entitlements, 'entitlement'),
    ...privacySettings(project.privacyManifest),
  ];
}

/** An app that still has it was never released on iOS, or gets its real one in CI. Only the team knows which. */
export function isPlaceholderId({ kind, value }: Setting): boolean {
  return kind === 'identifier' && typeof value === 'string' && value.startsWith('org.reactjs.native.example.');
}

function identity({ buildSettings, infoPlist }: IosProject): Setting[] {
  /** A plist key that names a build setting leads to the line where the value stands. */
  const locate = (plistKey: string | null, name: string): Located<string> | undefined => {
    const written = plistKey === null ? undefined : infoPlist?.entries[plistKey];
    const isLiteral = infoPlist && plistKey && written !== undefined && !String(written).includes(name);
    return isLiteral
      ? { value: String(written), file: infoPlist.file, line: infoPlist.lines[plistKey] ?? 1 }
      : buildSettings.get(name);
  };
  const setting = (
    kind: Setting['kind'],
    key: string,
    found: Located<string> | undefined,
    more: Partial<Setting> = {},
  ): Setting[] =>
    found?.value
      ? [{ platform: 'ios', kind, key, ...found, value: expandFully(found.value, buildSettings), ...more }]
      : [];
  const devices = buildSettings.get('TARGETED_DEVICE_FAMILY');
  const families = devices && { ...devices, value: (devices.value.match(/[12]/g) ?? []).sort().join() };
  const identifier = locate('CFBundleIdentifier', 'PRODUCT_BUNDLE_IDENTIFIER');
  return [
    ...setting('identifier', 'PRODUCT_BUNDLE_IDENTIFIER', identifier).map((each) =>
      isPlaceholderId(each) ? { ...each, label: `${each.key} (React Native's placeholder)` } : each,
    ),
    ...setting('version', 'CFBundleShortVersionString', locate('CFBundleShortVersionString', 'MARKETING_VERSION'), {
      compare: 'at-least',
    }),
    ...setting('version', 'CFBundleVersion', locate('CFBundleVersion', 'CURRENT_PROJECT_VERSION'), {
      compare: 'at-least',
    }),
    ...setting('signing', 'DEVELOPMENT_TEAM', locate(null, 'DEVELOPMENT_TEAM')),
    ...setting('os-version', 'IPHONEOS_DEPLOYMENT_TARGET', locate(null, 'IPHONEOS_DEPLOYMENT_TARGET')),
    ...setting('build-setting', 'TARGETED_DEVICE_FAMILY', families, { template: families?.value === '1' }),
  ];
}

/** A URL scheme that only the build knows, as Google's often is, must not hold back the app's own. */
function infoSettings(project: IosProject): Setting[] {
  const { infoPlist, buildSettings } = project;
  if (!infoPlist) return [];
  const schemes = schemesIn(infoPlist.entries.CFBundleURLTypes);
  const fromBuild = schemes.filter((scheme) => expand(scheme, buildSettings) instanceof Unsettled);
  const withSchemes = (CFBundleURLSchemes: Value[], others: Dictionary = {}): Setting[] =>
    entriesOf(
      project,
      { ...infoPlist, entries: { ...others, CFBundleURLTypes: [{ CFBundleURLSchemes }] } },
      'info-plist',
    );
  return [
    ...withSchemes(
      schemes.filter((scheme) => !fromBuild.includes(scheme)),
      infoPlist.entries,
    ),
    ...withSchemes(fromBuild).map((setting) => ({
      ...setting,
      qualifier: 'from-build',
      label: 'CFBundleURLTypes (set by the build)',
    })),
  ];
}

function entriesOf({ buildSettings }: IosProject, plist: Plist | null, kind: 'info-plist' | 'entitlement'): Setting[] {
  return Object.entries(plist?.entries ?? {}).flatMap(([key, raw]): Setting[] => {
    const entry =
      key === 'CFBundleURLTypes'
        ? schemesIn(raw)
        : /^UISupportedInterfaceOrientations/.test(key)
          ? listOf(raw).toSorted()
          : raw;
    const isEmpty = typeof entry === 'object' && Object.keys(entry).length === 0;
    if (!plist || isEmpty) return [];
    const value = key === 'CFBundleDisplayName' ? expandFully(entry, buildSettings) : expand(entry, buildSettings);
    const written =
      key === 'CFBundleDisplayName' ? value : asWritten(key === 'CFBundleURLTypes' ? entry : raw, buildSettings);
    return [
      {
        platform: 'ios',
        kind,
        key,
        file: plist.file,
        line: plist.lines[key] ?? 1,
        // Signing decides between the push service's two environments, whatever the file says.
        value: key === 'aps-environment' ? true : value,
        written: written instanceof Unsettled ? undefined : written,
        compare: EXACT.test(key) ? 'equal' : undefined,
        template: TEMPLATE_VALUES.get(key)?.some((each) => sameValue(each, entry)),
      },
    ];
  });
}

/** Since Xcode 13 a target can keep Info.plist keys among its build settings. */
function generatedEntries(project: IosProject): Setting[] {
  if (project.buildSettings.get('GENERATE_INFOPLIST_FILE')?.value !== 'YES') return [];
  return [...project.buildSettings].flatMap(([name, { value, file, line }]) => {
    const key = /^INFOPLIST_KEY_(\w+)$/.exec(name)?.[1]?.replace('_iPad', '~ipad').replace('_iPhone', '');
    if (!key || DERIVED.test(key) || key.endsWith('_Generation')) return [];
    const typed = /Orientations/.test(key)
      ? value.split(/\s+/)
      : value === 'YES'
        ? true
        : value === 'NO'
          ? false
          : value;
    return entriesOf(project, { file, entries: { [key]: typed }, lines: { [key]: line } }, 'info-plist');
  });
}

export function schemesIn(urlTypes: Value | undefined): Value[] {
  return listOf(urlTypes)
    .flatMap((type) => listOf(dictionaryOf(type).CFBundleURLSchemes))
    .filter(Boolean);
}

function privacySettings(plist: Plist | null): Setting[] {
  return Object.entries(plist?.entries ?? {}).flatMap(([key, written]): Setting[] => {
    if (!plist || written === false || listOf(written).length === 0) return [];
    const at = {
      platform: 'ios',
      kind: 'privacy-manifest',
      key,
      file: plist.file,
      line: plist.lines[key] ?? 1,
      written,
    } as const;
    if (key !== 'NSPrivacyAccessedAPITypes') return [{ ...at, value: written }];
    const reasons = listOf(written)
      .map(dictionaryOf)
      .flatMap((type) =>
        listOf(type.NSPrivacyAccessedAPITypeReasons).map((reason) => `${type.NSPrivacyAccessedAPIType} ${reason}`),
      );
    return [{ ...at, value: reasons, template: reasons.every((reason) => TEMPLATE_REASONS.includes(reason)) }];
  });
}
