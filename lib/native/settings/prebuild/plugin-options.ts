// What the common plugins do with their options, and outside the files that a recording covers.
import { nameOf } from '@/lib/repo/paths';
import { PLATFORMS } from '@/lib/status/status';
import { dictionaryOf, isDictionary, listOf, type Dictionary, type Value } from '../setting';
import { intentNode, setAttributes } from './app-config';
import type { Draft } from './draft';
import { PATHS } from './template';
import { childList, named, putChild } from './xml-nodes';

interface OptionRule {
  /** The options that it follows. */
  options?: string[];
  apply(draft: Draft, options: Dictionary): void;
}

const MAIN = 'android/app/src/main';
const MESSAGING = 'com.google.firebase.messaging.default_notification';

function buildProperties(draft: Draft, options: Dictionary): void {
  const android = dictionaryOf(options.android);
  const ios = dictionaryOf(options.ios);
  const { minSdkVersion, targetSdkVersion, compileSdkVersion } = android;
  const enableMinifyInReleaseBuilds = android.enableMinifyInReleaseBuilds ?? android.enableProguardInReleaseBuilds;
  for (const [name, value] of Object.entries({
    minSdkVersion,
    targetSdkVersion,
    compileSdkVersion,
    enableMinifyInReleaseBuilds,
  })) {
    if (value !== undefined) draft.append(PATHS.gradleProperties, `android.${name}=${value}`);
  }
  if (android.extraProguardRules) draft.append(PATHS.proguard, String(android.extraProguardRules));
  draft.editManifest(({ manifest, application }) => {
    setAttributes(application, { 'android:usesCleartextTraffic': android.usesCleartextTraffic });
    const queries = dictionaryOf(android.manifestQueries);
    childList(manifest, 'queries').push({
      package: listOf(queries.package).map((name) => named(String(name))),
      intent: listOf(queries.intent).map(intentNode),
      provider: listOf(queries.provider).map((name) => ({ $: { 'android:authorities': String(name) } })),
    });
  });
  if (ios.deploymentTarget) draft.buildSettings.set('IPHONEOS_DEPLOYMENT_TARGET', String(ios.deploymentTarget));
  if (ios.useFrameworks) draft.podfileProperties['ios.useFrameworks'] = ios.useFrameworks;
  if (ios.extraPods) draft.podfileProperties['apple.extraPods'] = JSON.stringify(ios.extraPods);
}

/** The files that an option names, one by one or by their folder. */
function filesOf(draft: Draft, ...options: (Value | undefined)[]): string[] {
  const paths = options
    .flatMap(listOf)
    .filter((each) => !isDictionary(each))
    .map((each) => draft.source(each));
  return paths.flatMap((path) =>
    draft.view.kind(path) === 'directory' ? draft.view.list(path).map((name) => `${path}/${name}`) : path,
  );
}

function fonts(draft: Draft, options: Dictionary): void {
  const forIos = filesOf(draft, options.fonts, dictionaryOf(options.ios).fonts).map(nameOf);
  if (forIos.length > 0) draft.infoPlist.UIAppFonts = [...listOf(draft.infoPlist.UIAppFonts), ...forIos];
  for (const file of filesOf(draft, options.fonts, dictionaryOf(options.android).fonts))
    draft.copy(file, `${MAIN}/assets/fonts/${nameOf(file)}`);
  if (!listOf(dictionaryOf(options.android).fonts).some(isDictionary)) return;
  const because = 'expo-font makes font families of its own, which may hold these';
  draft.doubts.push({
    because,
    covers: ({ platform, kind, key }) => platform === 'android' && (kind === 'font' || key === 'res/font'),
  });
}

function addBackgroundMode(draft: Draft, mode: string): void {
  draft.infoPlist.UIBackgroundModes = [...listOf(draft.infoPlist.UIBackgroundModes), mode];
}

function notifications(
  draft: Draft,
  { icon, color, defaultChannel, sounds, enableBackgroundRemoteNotifications }: Dictionary,
): void {
  if (color)
    draft.editXml(PATHS.colors, (colors) =>
      putChild(colors, 'color', { $: { name: 'notification_icon_color' }, _: String(color) }),
    );
  draft.editManifest(({ application }) => {
    const add = (name: string, attributes: Record<string, string>): void =>
      putChild(application, 'meta-data', named(`${MESSAGING}_${name}`, attributes));
    if (icon) add('icon', { 'android:resource': '@drawable/notification_icon' });
    if (color) add('color', { 'android:resource': '@color/notification_icon_color' });
    if (defaultChannel) add('channel_id', { 'android:value': String(defaultChannel) });
  });
  for (const file of filesOf(draft, sounds)) {
    draft.copy(file, `${MAIN}/res/raw/${nameOf(file)}`);
    draft.copy(file, `ios/app/${nameOf(file)}`);
    draft.bundled.push(`ios/app/${nameOf(file)}`);
  }
  if (enableBackgroundRemoteNotifications) addBackgroundMode(draft, 'remote-notification');
}

function location(draft: Draft, options: Dictionary): void {
  if (options.isIosBackgroundLocationEnabled) addBackgroundMode(draft, 'location');
  if (options.isAndroidBackgroundLocationEnabled) draft.addPermission('android.permission.ACCESS_BACKGROUND_LOCATION');
  if (!(options.isAndroidForegroundServiceEnabled ?? options.isAndroidBackgroundLocationEnabled)) return;
  for (const name of ['FOREGROUND_SERVICE', 'FOREGROUND_SERVICE_LOCATION'])
    draft.addPermission(`android.permission.${name}`);
}

function maps(draft: Draft, { androidGoogleMapsApiKey: key, iosGoogleMapsApiKey }: Dictionary): void {
  if (iosGoogleMapsApiKey) draft.infoPlist.GMSApiKey = iosGoogleMapsApiKey;
  if (key)
    draft.editManifest(({ application }) =>
      putChild(application, 'meta-data', named('com.google.android.geo.API_KEY', { 'android:value': String(key) })),
    );
}

function launchScreen(draft: Draft): void {
  for (const platform of PLATFORMS) draft.images.push({ platform, kind: 'launch-screen' });
}

function gradlePlugin(id: string): OptionRule {
  return { apply: (draft) => draft.append(PATHS.appBuildGradle, `apply plugin: '${id}'`) };
}

export const OPTION_RULES = new Map<string, OptionRule>([
  ['expo-build-properties', { apply: buildProperties }],
  ['expo-font', { apply: fonts }],
  [
    'expo-notifications',
    {
      options: ['icon', 'color', 'defaultChannel', 'sounds', 'mode', 'enableBackgroundRemoteNotifications'],
      apply: notifications,
    },
  ],
  [
    'expo-location',
    {
      options: [
        'isIosBackgroundLocationEnabled',
        'isAndroidBackgroundLocationEnabled',
        'isAndroidForegroundServiceEnabled',
      ],
      apply: location,
    },
  ],
  ['expo-camera', { options: ['recordAudioAndroid'], apply: () => {} }],
  [
    'expo-splash-screen',
    { apply: (draft, options) => (Object.keys(options).length > 0 ? launchScreen(draft) : undefined) },
  ],
  ['react-native-bootsplash', { apply: launchScreen }],
  ['react-native-maps', { options: ['androidGoogleMapsApiKey', 'iosGoogleMapsApiKey'], apply: maps }],
  ['@react-native-firebase/app', gradlePlugin('com.google.gms.google-services')],
  ['@react-native-firebase/crashlytics', gradlePlugin('com.google.firebase.crashlytics')],
  ['@react-native-firebase/perf', gradlePlugin('com.google.firebase.firebase-perf')],
]);
