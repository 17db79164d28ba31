// What the community's plugins do with their options, and outside the files that a recording covers.
import { dictionaryOf, type Dictionary } from '../setting';
import { googleServicesOf } from './app-config';
import type { Draft } from './draft';
import { launchScreen, type PluginRule } from './plugin-rule';
import { PATHS } from './template';
import { setThemeItem } from './theme';
import { childList, named, putChild } from './xml-nodes';

function maps(draft: Draft, { androidGoogleMapsApiKey: key, iosGoogleMapsApiKey }: Dictionary): void {
  if (iosGoogleMapsApiKey) {
    draft.infoPlist.GMSApiKey = iosGoogleMapsApiKey;
    draft.append(PATHS.podfile, "pod 'react-native-maps/Google'");
  }
  if (key)
    draft.editManifest(({ application }) =>
      putChild(application, 'meta-data', named('com.google.android.geo.API_KEY', { 'android:value': String(key) })),
    );
}

const SYSTEM_BAR_ITEM = /(?:Status|Navigation|System)Bar|fitsSystemWindows|DisplayCutoutMode|windowTranslucent/i;

function edgeToEdge(draft: Draft): void {
  const { androidStatusBar, userInterfaceStyle = 'light' } = draft.config;
  const { barStyle } = dictionaryOf(androidStatusBar);
  const isLight = barStyle ? barStyle === 'dark-content' : userInterfaceStyle === 'light';
  draft.editXml(PATHS.styles, (styles) => {
    const [theme = {}] = childList(styles, 'style');
    theme.item = childList(theme, 'item').filter(({ $ }) => !SYSTEM_BAR_ITEM.test($?.name ?? ''));
  });
  if (barStyle || userInterfaceStyle !== 'automatic') setThemeItem(draft, 'android:windowLightStatusBar', isLight);
}

/** Phone sign-in comes back to the app through its Firebase id. */
function firebaseAuth(draft: Draft): void {
  const id = googleServicesOf(draft).GOOGLE_APP_ID;
  if (id) draft.addUrlScheme(`app-${String(id).replaceAll(':', '-')}`);
}

/** With no options it repeats what prebuild does with `googleServicesFile`. */
function googleSignIn(draft: Draft, { iosUrlScheme }: Dictionary): void {
  if (iosUrlScheme) draft.addUrlScheme(iosUrlScheme);
}

function gradlePlugin(id: string): PluginRule {
  return { apply: (draft) => draft.append(PATHS.appBuildGradle, `apply plugin: '${id}'`) };
}

export const COMMUNITY_RULES = new Map<string, PluginRule>([
  ['react-native-bootsplash', { apply: launchScreen }],
  ['react-native-edge-to-edge', { apply: edgeToEdge }],
  ['@react-native-google-signin/google-signin', { apply: googleSignIn }],
  ['react-native-maps', { options: ['androidGoogleMapsApiKey', 'iosGoogleMapsApiKey'], apply: maps }],
  ['@react-native-firebase/app', gradlePlugin('com.google.gms.google-services')],
  ['@react-native-firebase/auth', { apply: firebaseAuth }],
  ['@react-native-firebase/crashlytics', gradlePlugin('com.google.firebase.crashlytics')],
  ['@react-native-firebase/perf', gradlePlugin('com.google.firebase.firebase-perf')],
]);
