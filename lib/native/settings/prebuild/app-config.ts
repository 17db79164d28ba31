// What prebuild makes of the app config's own keys. They are applied before any plugin's mods.
import { parseLooseJson } from '@/lib/input/loose-json';
import { readPlist } from '../formats/plist';
import { ProjectReader } from '../project-files';
import { dictionaryOf, isDictionary, listOf, type Dictionary, type Value } from '../setting';
import type { Draft } from './draft';
import { osVersionsOf, PATHS } from './template';
import { applySystemBars } from './theme';
import { applyUpdates } from './updates';
import { childList, named, putChild, type XmlNode } from './xml-nodes';

const PORTRAIT = ['UIInterfaceOrientationPortrait', 'UIInterfaceOrientationPortraitUpsideDown'];
const LANDSCAPE = ['UIInterfaceOrientationLandscapeLeft', 'UIInterfaceOrientationLandscapeRight'];
const INTERFACE_STYLES: Record<string, string> = { light: 'Light', dark: 'Dark', automatic: 'Automatic' };
const KEYBOARD_MODES: Record<string, string> = { pan: 'adjustPan', resize: 'adjustResize' };
export const ASSOCIATED_DOMAINS = 'com.apple.developer.associated-domains';

export function applyAppConfig(draft: Draft, config: Dictionary): void {
  draft.config = config;
  applyInfoPlist(draft, config);
  applyXcodeProject(draft, config);
  applyGradle(draft, config);
  applyManifest(draft, config);
  applySystemBars(draft, config);
  applyUpdates(draft, config);
  applyLocales(draft, config);
  applyImages(draft, config);
}

export function fullPermissionName(name: Value): string {
  return String(name).includes('.') ? String(name) : `android.permission.${name}`;
}

function applyInfoPlist(draft: Draft, config: Dictionary): void {
  const ios = dictionaryOf(config.ios);
  const { usesNonExemptEncryption, googleMapsApiKey } = dictionaryOf(ios.config);
  const schemes = [...listOf(config.scheme), ...listOf(ios.scheme), ...listOf(ios.bundleIdentifier)];
  const orientations = { portrait: PORTRAIT, landscape: LANDSCAPE }[String(config.orientation)] ?? [
    ...PORTRAIT,
    ...LANDSCAPE,
  ];
  const style = String(ios.userInterfaceStyle ?? config.userInterfaceStyle ?? 'light');
  const fromKeys = {
    CFBundleDisplayName: config.name,
    CFBundleShortVersionString: ios.version ?? config.version ?? '1.0.0',
    CFBundleVersion: ios.buildNumber ?? '1',
    CFBundleURLTypes: [{ CFBundleURLSchemes: schemes }],
    UISupportedInterfaceOrientations: orientations,
    UIUserInterfaceStyle: INTERFACE_STYLES[style] ?? style,
    ITSAppUsesNonExemptEncryption: usesNonExemptEncryption,
    GMSApiKey: googleMapsApiKey,
  };
  // A raw key beats the app config's own key for the same thing, but for the two below.
  draft.infoPlist = { ...draft.infoPlist, ...defined(fromKeys), ...dictionaryOf(ios.infoPlist) };
  draft.infoPlist.UIRequiresFullScreen = ios.requireFullScreen ?? false;
  const { [ASSOCIATED_DOMAINS]: _, ...entitlements } = dictionaryOf(ios.entitlements);
  draft.entitlements = { ...entitlements, ...defined({ [ASSOCIATED_DOMAINS]: ios.associatedDomains }) };
  if ((ios.supportsTablet || ios.isTabletOnly) && !ios.requireFullScreen)
    draft.infoPlist['UISupportedInterfaceOrientations~ipad'] = [...PORTRAIT, ...LANDSCAPE];
}

function applyXcodeProject(draft: Draft, config: Dictionary): void {
  const ios = dictionaryOf(config.ios);
  const settings = {
    PRODUCT_BUNDLE_IDENTIFIER: ios.bundleIdentifier ?? '',
    DEVELOPMENT_TEAM: ios.appleTeamId,
    IPHONEOS_DEPLOYMENT_TARGET: ios.deploymentTarget ?? osVersionsOf(draft.sdk).IPHONEOS_DEPLOYMENT_TARGET,
    TARGETED_DEVICE_FAMILY: ios.isTabletOnly ? '2' : ios.supportsTablet ? '1,2' : '1',
  };
  for (const [name, value] of Object.entries(defined(settings))) draft.buildSettings.set(name, String(value));
  draft.privacyManifest = dictionaryOf(ios.privacyManifests);
  if (ios.googleServicesFile === undefined) return;

  copyServicesFile(draft, ios.googleServicesFile, PATHS.googleServices);
  draft.bundled.push(PATHS.googleServices);
  const scheme = googleServicesOf(draft).REVERSED_CLIENT_ID;
  if (scheme) draft.addUrlScheme(scheme);
}

export function googleServicesOf(draft: Draft): Dictionary {
  return readPlist(new ProjectReader(draft), PATHS.googleServices)?.entries ?? {};
}

function copyServicesFile(draft: Draft, given: Value, file: string): void {
  if (draft.view.kind(draft.source(given)) === 'file') return draft.copy(draft.source(given), file);
  const platform = file.split('/')[0];
  draft.doubts.push({
    because: 'googleServicesFile names a file that only the build has',
    covers: (setting) => setting.platform === platform && setting.kind === 'services-file',
    overwrites: true,
  });
}

function applyGradle(draft: Draft, config: Dictionary): void {
  const android = dictionaryOf(config.android);
  const values = {
    applicationId: android.package,
    versionCode: android.versionCode ?? 1,
    versionName: android.version ?? config.version ?? '1.0.0',
  };
  const lines = Object.entries(defined(values)).map(([name, value]) => `        ${name} ${JSON.stringify(value)}\n`);
  const script = draft.text(PATHS.appBuildGradle) ?? '';
  draft.write(
    PATHS.appBuildGradle,
    script.replace('defaultConfig {\n', (opening) => opening + lines.join('')),
  );
  if (android.googleServicesFile === undefined) return;
  copyServicesFile(draft, android.googleServicesFile, 'android/app/google-services.json');
  draft.append(PATHS.appBuildGradle, "apply plugin: 'com.google.gms.google-services'");
}

function applyManifest(draft: Draft, config: Dictionary): void {
  const android = dictionaryOf(config.android);
  for (const name of listOf(android.permissions)) draft.addPermission(fullPermissionName(name));
  draft.editXml(PATHS.strings, (strings) =>
    putChild(strings, 'string', { $: { name: 'app_name' }, _: String(config.name ?? '') }),
  );
  if (config.primaryColor)
    draft.editXml(PATHS.colors, (colors) =>
      putChild(colors, 'color', { $: { name: 'colorPrimary' }, _: String(config.primaryColor) }),
    );
  draft.editManifest(({ manifest, application, activity }) => {
    for (const name of listOf(android.blockedPermissions))
      putChild(manifest, 'uses-permission', named(fullPermissionName(name), { 'tools:node': 'remove' }));
    setAttributes(application, {
      'android:allowBackup': android.allowBackup ?? true,
      'android:enableOnBackInvokedCallback':
        draft.sdk >= 54 ? (android.predictiveBackGestureEnabled ?? false) : undefined,
    });
    const keyboard = String(android.softwareKeyboardLayoutMode ?? 'resize');
    setAttributes(activity, {
      'android:windowSoftInputMode': KEYBOARD_MODES[keyboard] ?? keyboard,
      'android:screenOrientation': config.orientation === 'default' ? 'unspecified' : config.orientation,
    });
    const mapsKey = dictionaryOf(dictionaryOf(android.config).googleMaps).apiKey;
    if (mapsKey)
      putChild(application, 'meta-data', named('com.google.android.geo.API_KEY', { 'android:value': String(mapsKey) }));
    const schemes = [...listOf(config.scheme), ...listOf(android.scheme)].map((scheme) => ({ scheme }));
    const ofSchemes = schemes.length > 0 ? [{ action: 'VIEW', category: ['DEFAULT', 'BROWSABLE'], data: schemes }] : [];
    childList(activity, 'intent-filter').push(...[...ofSchemes, ...listOf(android.intentFilters)].map(intentNode));
  });
}

export function setAttributes(node: XmlNode, attributes: Record<string, Value | undefined>): void {
  node.$ = {
    ...node.$,
    ...Object.fromEntries(Object.entries(defined(attributes)).map(([key, value]) => [key, String(value)])),
  };
}

/** An intent filter, or a query for one, from the app config's short form. */
export function intentNode(intent: Value): XmlNode {
  const { action, category, data, autoVerify } = dictionaryOf(intent);
  const attributesOf = (each: Value): Record<string, string> =>
    Object.fromEntries(Object.entries(dictionaryOf(each)).map(([key, value]) => [`android:${key}`, String(value)]));
  return {
    $: autoVerify ? { 'android:autoVerify': 'true' } : {},
    action: [named(`android.intent.action.${action}`)],
    category: listOf(category).map((name) => named(`android.intent.category.${name}`)),
    data: listOf(data).map((each) => ({ $: attributesOf(each) })),
  };
}

function applyLocales(draft: Draft, config: Dictionary): void {
  for (const [language, given] of Object.entries(dictionaryOf(config.locales))) {
    const locale = isDictionary(given) ? given : parseLooseJson(draft.view.text(draft.source(given)) ?? '').value;
    const { ios, android, ...shared } = dictionaryOf(locale);
    draft.translations.set(language, { ...shared, ...dictionaryOf(ios) });
    const strings = Object.entries({ ...shared, ...dictionaryOf(android) }).map(([name, text]) => ({
      $: { name },
      _: String(text),
    }));
    const file = PATHS.strings.replace('/values/', `/values-b+${language.replace(/\W/g, '+')}/`);
    draft.editXml(file, (resources) => childList(resources, 'string').push(...strings));
  }
}

function applyImages(draft: Draft, config: Dictionary): void {
  for (const platform of ['ios', 'android'] as const) {
    const own = dictionaryOf(config[platform]);
    if (own.icon ?? own.adaptiveIcon ?? config.icon) draft.images.push({ platform, kind: 'icon' });
    // From SDK 56 on only the plugin of expo-splash-screen draws one.
    if (draft.sdk < 56 && (own.splash ?? config.splash)) draft.images.push({ platform, kind: 'launch-screen' });
  }
}

function defined(entries: Record<string, Value | undefined>): Dictionary {
  return Object.fromEntries(
    Object.entries(entries).flatMap(([key, value]) => (value === undefined || value === null ? [] : [[key, value]])),
  );
}
