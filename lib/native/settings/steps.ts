// What a person has to do for a setting that cannot be written. No step quotes a value.
import { isLauncher } from './android/launcher';
import { holdsLegacyStorage } from './android/legacy-storage';
import { ABI_SPLITS, SPLIT_VERSIONS } from './android/splits';
import { CODE_TOPICS } from './code-topics';
import { ALTERNATE_ICONS } from './ios/alternate-icons';
import { isPlaceholderId } from './ios/plist-settings';
import type { Kind, Setting } from './setting';

const LOCAL_MODULE = 'npx create-expo-module@latest --local';

const RENAMED_LAUNCHER =
  "Prebuild launches the app by another class name, so an update can take its icon and shortcuts off users' home screens.";
export const LAUNCHER_ALIAS = `${RENAMED_LAUNCHER} In a local plugin, move the LAUNCHER intent filter to an <activity-alias> with the old name.`;

const BY_KEY = new Map([
  [
    ABI_SPLITS,
    'Prebuild makes one APK for all ABIs. If you ship an App Bundle, Google Play splits it: drop this. If you hand out an APK for each ABI, add the splits block in a plugin with withAppBuildGradle.',
  ],
  [
    SPLIT_VERSIONS,
    "The APK of each ABI has another versionCode than defaultConfig's, and Android installs no lower one over it. If you have shipped those APKs, set android.versionCode above the highest of them. Then drop this.",
  ],
  [
    ALTERNATE_ICONS,
    'Prebuild makes one icon. If users can choose another, add the others under the same names with a plugin such as expo-alternate-app-icons, then drop this. If the app never switches its icon, drop this.',
  ],
]);

const BY_KIND: Partial<Record<Kind, (setting: Setting) => string>> = {
  target: ({ key, written }) =>
    /watch|extension|on-demand/.test(String(written))
      ? `Generate "${key}" with @bacons/apple-targets: run npx create-target, move its sources, Info.plist and entitlements into targets/, and keep its bundle identifier, its app groups and its pods.`
      : `"${key}" is another app or a library. Make an app a variant in app.config.js, chosen by an environment variable. Make a library a local module: ${LOCAL_MODULE}`,
  variant: ({ label }) =>
    `Prebuild makes one app at a time. Choose the identifiers, name and files of the ${label} in app.config.js by an environment variable such as APP_VARIANT, then drop this.`,
  signing: () =>
    'Sign with the same keystore, or the update will not install. Give it to EAS (eas credentials) or to your CI, outside git, then drop this. Prebuild signs release builds with a debug key.',
  'script-phase': ({ key, serves }) =>
    serves?.includes('@sentry/react-native')
      ? 'List "@sentry/react-native/expo" under "plugins", with your organisation and project.'
      : `If "${key}" is still needed, run it in CI or an EAS build hook, or add it in a plugin with withXcodeProject and addBuildPhase. Otherwise drop it.`,
  'launch-screen': () =>
    'Prebuild draws an image on a colour, and takes no storyboard or layout. Run npx expo install expo-splash-screen, and give its plugin "image" and "backgroundColor".',
  icon: () =>
    'Prebuild takes an Icon Composer icon from SDK 54 on. Until then, export a PNG of 1024 pixels and name it in ios.icon.',
  font: () =>
    'The project takes these fonts from outside git, such as from a package. Give their paths to the "fonts" option of the expo-font plugin.',
  'services-file': ({ platform, key }) =>
    `${key} is not in git. Hand it to the build as you do today, and name it in ${platform}.googleServicesFile.`,
  'bundled-file': () =>
    'These are folders or translated files. Load them as assets from JavaScript, or make them resources of the local module that reads them.',
  framework: ({ key }) =>
    `Name ${key} in the podspec of the local module that uses it. If a package needed it, autolinking brings it: drop this.`,
  pod: ({ key }) =>
    `${key} comes from a path or a variable. Make it a dependency of a local module, or list it under ios.extraPods of expo-build-properties.`,
  'gradle-plugin': gradlePluginSteps,
  'gradle-dependency': ({ key }) =>
    key.endsWith(':animated-webp')
      ? 'expo-image plays animated WebP. For Image, set expo.webp.animated=true in a plugin with withGradleProperties.'
      : `Name ${key} in the build.gradle of the local module that uses it, or add it in a plugin with withAppBuildGradle.`,
  'build-setting': ({ key }) =>
    /packaging/.test(key)
      ? 'Give the same patterns to android.packagingOptions of expo-build-properties, if the build still fails without them. Then drop this.'
      : 'If code still reads it, add it in a plugin with withAppBuildGradle. Otherwise drop it.',
  'os-version': () =>
    'The SDK needs a newer system than the app does today. Users on older ones keep their version and get no updates. Drop this once you accept that.',
  'added-permission': () =>
    'A plugin of one of your packages adds it. If the app needs it, list it in android.permissions. If not, list it in android.blockedPermissions.',
  'unreadable-file': () => 'Mend the file, so that its settings can be listed.',
  component: ({ key }) =>
    `${key} is a class of the app. Move it, with its manifest entry, into a local module (${LOCAL_MODULE}), then drop this.`,
  code: codeSteps,
};

function gradlePluginSteps({ key }: Setting): string {
  if (key === 'com.google.gms.google-services') return 'It comes with android.googleServicesFile.';
  if (key === 'fonts.gradle')
    return 'It copies icon fonts. Give those that you use to the "android": {"fonts"} option of the expo-font plugin, then drop this.';
  if (/kotlin|\bksp$/.test(key))
    return "It compiles the app's own source. Apply it in the local module that takes that source, then drop this.";
  return `List the config plugin of the package that ${key} belongs to. If it has none, apply it in a plugin with withAppBuildGradle.`;
}

function codeSteps({ platform, key, qualifier }: Setting): string {
  const topic = CODE_TOPICS.find(({ name }) => name === qualifier);
  if (topic) return topic.steps;
  if (key === 'sources')
    return `Prebuild deletes these files. Move them into a local module (${LOCAL_MODULE}), which autolinking builds, then drop this.`;
  const hook =
    platform === 'ios'
      ? 'an ExpoAppDelegateSubscriber'
      : key === 'MainActivity'
        ? 'a ReactActivityLifecycleListener'
        : 'an ApplicationLifecycleListener';
  return `Move what is still needed into ${hook} in a local module (${LOCAL_MODULE}), then drop this.`;
}

export function stepsFor(setting: Setting): string {
  if (isPlaceholderId(setting))
    return "The project still has the identifier of React Native's template, so it is not copied. If the app is in the App Store, set ios.bundleIdentifier to the one that it has there. If not, choose your own. Then drop this.";
  if (holdsLegacyStorage(setting))
    return 'Prebuild targets a newer Android, which ignores requestLegacyExternalStorage: the app loses its free access to shared storage, and to files that users keep there. Move to MediaStore or a folder picker, then drop this. Outside Google Play, you can instead give the old android.targetSdkVersion to expo-build-properties, if the build accepts it.';
  if (isLauncher(setting))
    return `${RENAMED_LAUNCHER} If the old launcher activity goes, move MainActivity's LAUNCHER intent filter to an <activity-alias> with its name, in a local plugin. If it stays, remove that filter, or the app has two icons, and drop this.`;
  if (setting.key === 'UIApplicationSceneManifest')
    return "It names the app's own scene classes. Add a scene of your own in a plugin, or drop this if Expo's is enough.";
  if (setting.kind === 'info-plist' || setting.kind === 'entitlement')
    return 'It holds data or a date, which an app config cannot express. Set it in a plugin.';
  return BY_KEY.get(setting.key) ?? BY_KIND[setting.kind]?.(setting) ?? 'Set it in a local config plugin.';
}
