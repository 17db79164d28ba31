// What Expo's own plugins do with their options, and outside the files that a recording covers.
import { nameOf } from '@/lib/repo/paths';
import { dictionaryOf, isDictionary, listOf, type Dictionary, type Value } from '../setting';
import { fullPermissionName, intentNode, setAttributes } from './app-config';
import type { Draft } from './draft';
import { launchScreen, type PluginRule } from './plugin-rule';
import { PATHS } from './template';
import { matchStatusBar, setThemeItem } from './theme';
import { childList, named, putChild } from './xml-nodes';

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

function addPermissions(draft: Draft, ...names: string[]): void {
  for (const name of names) draft.addPermission(fullPermissionName(name));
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
      putChild(application, 'meta-data', named(name, attributes));
    for (const reader of [MESSAGING, 'expo.modules.notifications.default_notification']) {
      if (icon) add(`${reader}_icon`, { 'android:resource': '@drawable/notification_icon' });
      if (color) add(`${reader}_color`, { 'android:resource': '@color/notification_icon_color' });
    }
    if (defaultChannel) add(`${MESSAGING}_channel_id`, { 'android:value': String(defaultChannel) });
  });
  if (icon) draft.copy(draft.source(icon), `${MAIN}/res/drawable/notification_icon.png`);
  for (const file of filesOf(draft, sounds)) {
    draft.copy(file, `${MAIN}/res/raw/${nameOf(file)}`);
    draft.copy(file, `ios/app/${nameOf(file)}`);
    draft.bundled.push(`ios/app/${nameOf(file)}`);
  }
  if (enableBackgroundRemoteNotifications) addBackgroundMode(draft, 'remote-notification');
}

function location(draft: Draft, options: Dictionary): void {
  if (options.isIosBackgroundLocationEnabled) addBackgroundMode(draft, 'location');
  const inBackground = options.isAndroidBackgroundLocationEnabled;
  const asService = options.isAndroidForegroundServiceEnabled ?? inBackground;
  if (inBackground) addPermissions(draft, 'ACCESS_BACKGROUND_LOCATION');
  if (asService) addPermissions(draft, 'FOREGROUND_SERVICE', 'FOREGROUND_SERVICE_LOCATION');
  if (inBackground && draft.sdk >= 58) addPermissions(draft, 'RECEIVE_BOOT_COMPLETED');
  if (asService && draft.sdk >= 58) addPermissions(draft, 'POST_NOTIFICATIONS');
}

function video(draft: Draft, { supportsBackgroundPlayback, supportsPictureInPicture }: Dictionary): void {
  if (supportsBackgroundPlayback || supportsPictureInPicture) addBackgroundMode(draft, 'audio');
  if (supportsBackgroundPlayback) addPermissions(draft, 'FOREGROUND_SERVICE', 'FOREGROUND_SERVICE_MEDIA_PLAYBACK');
  draft.editManifest(({ application, activity }) => {
    if (supportsPictureInPicture) setAttributes(activity, { 'android:supportsPictureInPicture': true });
    if (!supportsBackgroundPlayback) return;
    const attributes = { 'android:exported': 'false', 'android:foregroundServiceType': 'mediaPlayback' };
    putChild(application, 'service', {
      ...named('expo.modules.video.playbackService.ExpoVideoPlaybackService', attributes),
      'intent-filter': [{ action: [named('androidx.media3.session.MediaSessionService')] }],
    });
  });
}

const ORIENTATION_MASKS: Record<string, string> = {
  DEFAULT: 'AllButUpsideDown',
  ALL: 'All',
  PORTRAIT: 'Portrait',
  PORTRAIT_UP: 'Portrait',
  PORTRAIT_DOWN: 'PortraitUpsideDown',
  LANDSCAPE: 'Landscape',
  LANDSCAPE_LEFT: 'LandscapeLeft',
  LANDSCAPE_RIGHT: 'LandscapeRight',
};

function screenOrientation(draft: Draft, { initialOrientation }: Dictionary): void {
  const mask = ORIENTATION_MASKS[String(initialOrientation)];
  if (mask) draft.infoPlist.EXDefaultScreenOrientationMask = `UIInterfaceOrientationMask${mask}`;
}

/** The scheme that opens a development build. */
function devClient(draft: Draft, { addGeneratedScheme }: Dictionary): void {
  if (addGeneratedScheme === false) return;
  const scheme = `exp+${String(draft.config.slug).replace(/[^a-z\d+.-]/gi, '')}`.toLowerCase();
  draft.addUrlScheme(scheme);
  const filter = intentNode({ action: 'VIEW', category: ['DEFAULT', 'BROWSABLE'], data: { scheme } });
  draft.editManifest(({ activity }) => childList(activity, 'intent-filter').push(filter));
}

function splashScreen(draft: Draft, options: Dictionary): void {
  if (Object.keys(options).length === 0) return;
  launchScreen(draft);
  matchStatusBar(draft, dictionaryOf(options.android).backgroundColor ?? options.backgroundColor ?? '#ffffff');
}

function systemUi(draft: Draft): void {
  const colorOn = (platform: string): Value | undefined =>
    dictionaryOf(draft.config[platform]).backgroundColor ?? draft.config.backgroundColor;
  const [ios, android] = [colorOn('ios'), colorOn('android')];
  if (android) {
    const color = { $: { name: 'activityBackground' }, _: String(android) };
    draft.editXml(PATHS.colors, (colors) => putChild(colors, 'color', color));
    setThemeItem(draft, 'android:windowBackground', '@color/activityBackground');
  }
  const rgb = /^#([\da-f]{6})$/i.exec(String(ios))?.[1];
  if (rgb) draft.infoPlist.RCTRootViewBackgroundColor = parseInt(`ff${rgb}`, 16);
  else if (ios) {
    const because = 'backgroundColor is not written as #RRGGBB';
    draft.doubts.push({ because, covers: ({ key }) => key === 'RCTRootViewBackgroundColor' });
  }
}

export const EXPO_RULES = new Map<string, PluginRule>([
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
  ['expo-video', { options: ['supportsBackgroundPlayback', 'supportsPictureInPicture'], apply: video }],
  ['expo-screen-orientation', { options: ['initialOrientation'], apply: screenOrientation }],
  ['expo-dev-client', { apply: devClient }],
  ['expo-system-ui', { apply: systemUi }],
  ['expo-camera', { options: ['recordAudioAndroid'], apply: () => {} }],
  ['expo-splash-screen', { apply: splashScreen }],
]);
