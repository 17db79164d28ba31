import { APP_ID, DESCRIPTIONS, LINK_HOST, PERMISSIONS } from './native-files';
import {
  addFeature,
  addFiles,
  addPlugin,
  addUse,
  carry,
  port,
  revertShim,
  rewrite,
  shim,
  upkeep,
  type Step,
} from './steps';
import {
  CATCH_ALL_PLUGIN,
  CODEOWNERS,
  FOCUSED_PLUGIN,
  MAPS_PATCH,
  PREBUILD_WORKFLOW,
  ROOT_FILES,
} from './support-files';

const IDENTITY = {
  version: '4.2.0',
  ios: { bundleIdentifier: APP_ID, buildNumber: '212' },
  android: { package: APP_ID, versionCode: 212 },
};
const ASKED_FOR = { ios: { infoPlist: DESCRIPTIONS }, android: { permissions: PERMISSIONS } };
const LINKS = { scheme: 'trails', ios: { associatedDomains: [`applinks:${LINK_HOST}`] } };

/** Eight months of a migration, a week to a line. */
const WEEKS: Step[][] = [
  [addFiles('Move shared code out of the app', 'A', ROOT_FILES), addFiles('Add code owners', 'A', CODEOWNERS)],
  [port('home', 'Start the Expo app with the home screen')],
  [shim('splash'), addPlugin('Generate the splash screen', 'A', 'expo-splash-screen')],
  [shim('config'), addPlugin('Upload source maps to Sentry', 'A', '@sentry/react-native/expo')],
  [addFiles('Run a clean prebuild in CI', 'C', PREBUILD_WORKFLOW)],
  [shim('gradient'), carry('Keep the identifiers and versions', 'B', IDENTITY)],
  [port('trails'), shim('image')],
  // Only shared/ imports it so far, so the fallback is enough.
  [shim('haptics', 'extraNodeModules')],
  [addFeature('Show trail closures', 'trails', 'Closures', 'config', 'network')],
  rewrite('gradient'),
  [shim('clipboard'), carry('Ask for the same permissions', 'A', ASKED_FOR)],
  [port('profile')],
  [shim('photos')],
  [addFeature('Add badges for summits', 'profile', 'Badges', 'svg', 'animation')],
  [revertShim('photos', 'Revert the photo picker shim: avatars lost their round crop')],
  [shim('browser')],
  rewrite('image'),
  [shim('locale')],
  [port('map'), addFiles('Let the map zoom in further', 'C', MAPS_PATCH)],
  rewrite('clipboard'),
  [addPlugin('Record hikes in the background', 'C', './plugins/with-background-location', FOCUSED_PLUGIN)],
  [addFeature('Warn of sunset on long routes', 'map', 'SunsetWarning', 'location', 'push')],
  rewrite('browser'),
  [shim('device'), carry('Open links in the Expo app', 'B', LINKS)],
  rewrite('review'),
  [shim('location'), addPlugin('Ask for the location permission', 'C', 'expo-location')],
  [port('journal'), ...rewrite('awake')],
  [shim('photos'), addPlugin('Carry over more native settings', 'B', './plugins/with-settings', CATCH_ALL_PLUGIN)],
  rewrite('locale'),
  [shim('speech')],
  rewrite('orientation'),
  [shim('documents')],
  // A screen in legacy/ finds the real package before Metro consults the fallback.
  [addUse('Buzz when the hiker leaves the route', 'C', 'MapScreen', 'haptics'), shim('keychain')],
  rewrite('mail'),
  [shim('biometrics')],
];

/** Each week's commits, oldest first, with everyday work mixed in. */
export function storyByWeek(): Step[][] {
  return WEEKS.map((steps, week) => {
    if (week === 0) return steps;
    return steps.length > 2 ? [upkeep(2 * week), ...steps] : [upkeep(2 * week), upkeep(2 * week + 1), ...steps];
  });
}
