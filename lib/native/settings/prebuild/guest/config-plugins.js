// A stand-in for expo/config-plugins. It notes each mod, to be run later.
import { host, nothing, standIns } from '@/lib/sandbox/guest/host.js';
import { isObject, isUnknown, partly, sourceOf } from '@/lib/sandbox/guest/unknown.js';
import { androidConfig } from './android-config.js';
import { iosConfig } from './xcode-project.js';

/** Mods and packages' plugins, in the order that they were added. */
export const steps = [];
/** The plugin that is running, and whether it has leant on code that is not run. */
export const run = { plugin: '', inMod: false, usedPackage: false };

export function applyPlugin(config, entry) {
  const [plugin, options] = Array.isArray(entry) ? entry : [entry];
  const name = isUnknown(plugin) ? sourceOf(plugin) : plugin;
  if (typeof name === 'string') {
    if (/^[./]|config-plugins$|^expo$/.test(name)) host('doubt', run.plugin);
    else steps.push({ package: name, options });
    return config;
  }
  const result = (plugin.default ?? plugin)(config, options);
  if (!isObject(result)) throw new Error('A plugin returns the config');
  return result;
}

function withMod(config, { platform, mod, action }) {
  steps.push({ plugin: run.plugin, mod: `${platform}.${mod}`, action });
  return config;
}

const MODS = {
  ios: {
    withInfoPlist: 'infoPlist',
    withEntitlementsPlist: 'entitlements',
    withExpoPlist: 'expoPlist',
    withXcodeProject: 'xcodeproj',
    withPodfile: 'podfile',
    withPodfileProperties: 'podfileProperties',
    withAppDelegate: 'appDelegate',
  },
  android: {
    withAndroidManifest: 'manifest',
    withStringsXml: 'strings',
    withAndroidColors: 'colors',
    withAndroidColorsNight: 'colorsNight',
    withAndroidStyles: 'styles',
    withMainActivity: 'mainActivity',
    withMainApplication: 'mainApplication',
    withProjectBuildGradle: 'projectBuildGradle',
    withAppBuildGradle: 'appBuildGradle',
    withSettingsGradle: 'settingsGradle',
    withGradleProperties: 'gradleProperties',
  },
};

const members = {
  withMod,
  withDangerousMod: (config, [platform, action]) => withMod(config, { platform, mod: 'dangerous', action }),
  withFinalizedMod: (config, [platform, action]) => withMod(config, { platform, mod: 'finalized', action }),
  withPlugins: (config, plugins) => plugins.reduce(applyPlugin, config),
  withRunOnce: (config, { plugin }) => plugin(config),
  createRunOncePlugin: (plugin) => plugin,
  WarningAggregator: { addWarningIOS: nothing, addWarningAndroid: nothing, addWarningForPlatform: nothing },
  AndroidConfig: androidConfig,
  IOSConfig: iosConfig,
};
for (const [platform, mods] of Object.entries(MODS)) {
  for (const [name, mod] of Object.entries(mods))
    members[name] = (config, action) => withMod(config, { platform, mod, action });
}

const standIn = partly('@expo/config-plugins', members);
members.default = standIn;
for (const name of ['expo/config-plugins', '@expo/config-plugins']) standIns.set(name, standIn);
standIns.set('@expo/config-plugins/build/android', androidConfig);
standIns.set('@expo/config-plugins/build/ios', iosConfig);
