// What the common config plugins set, as scripts/verify/prebuild/record-plugins.ts recorded it from real runs.
import { packageNameOf } from '@/lib/repo/manifest';
import older from '../data/older-plugins.json';
import recorded from '../data/plugins.json';
import { dictionaryOf, listOf, type Dictionary, type Value } from '../setting';
import { setAttributes } from './app-config';
import { COMMUNITY_RULES } from './community-plugins';
import { doubtPackage, modCovers } from './doubts';
import type { Draft } from './draft';
import { EXPO_RULES } from './expo-plugins';
import { putChild, type XmlNode } from './xml-nodes';

export interface RecordedPlugin {
  version: string;
  /** Such as "ios.infoPlist". */
  mods?: string[];
  /** The default text of each usage description. */
  descriptions?: Dictionary;
  /** The descriptions that each option sets. */
  options?: Record<string, string[]>;
  infoPlist?: Dictionary;
  entitlements?: Dictionary;
  permissions?: Record<string, string>[];
  /** Of the application. */
  attributes?: Record<string, string>;
  /** The changes that it adds to those which the main activity handles. */
  configChanges?: string[];
  application?: Record<string, XmlNode[]>;
}

/** By name, and by `name@sdk` where an older SDK's version does something else. */
const RECORDED = new Map(Object.entries({ ...recorded, ...older } as unknown as Record<string, RecordedPlugin>));
const OLDEST_RECORDED_SDK = 54;

/** Prebuild applies these for every app that has the package, listed or not. */
export const AUTOMATIC_PLUGINS = [
  'react-native-maps',
  ...'apple-authentication av background-fetch brightness calendar camera cellular contacts dev-client document-picker file-system image-picker local-authentication location media-library notifications screen-orientation sensors system-ui task-manager updates'
    .split(' ')
    .map((name) => `expo-${name}`),
];

/** Options of these only configure the package's own tooling, or are followed by rule. */
const OPTIONS_SET_NOTHING =
  /^(?:@sentry\/react-native|@react-native-firebase\/app|@react-native-google-signin\/google-signin|expo-(?:router|splash-screen|sqlite|dev-client|build-properties|font|web-browser)|react-native-(?:permissions|bootsplash))$/;

export function applyPackagePlugin(draft: Draft, specifier: string, given: Value | undefined): void {
  const name = packageNameOf(specifier) ?? specifier;
  if (draft.plugins.has(name)) return;
  draft.plugins.add(name);
  const options = dictionaryOf(given);
  const plugin = RECORDED.get(`${name}@${Math.max(draft.sdk, OLDEST_RECORDED_SDK)}`) ?? RECORDED.get(name);
  const rule = EXPO_RULES.get(name) ?? COMMUNITY_RULES.get(name);
  if (!plugin && !rule) return void draft.doubts.push(doubtPackage(name, JSON.stringify(given ?? '')));

  if (plugin) applyRecorded(draft, plugin, options);
  rule?.apply(draft, options);
  const isFollowed = (option: string): boolean =>
    Object.hasOwn(plugin?.options ?? {}, option) || Boolean(rule?.options?.includes(option));
  if (OPTIONS_SET_NOTHING.test(name) || Object.keys(options).every(isFollowed)) return;
  const { covers } = doubtPackage(name, JSON.stringify(options));
  draft.doubts.push({
    because: `the plugin of ${name} has options that were not followed, and may give it`,
    covers: (setting) => covers(setting) && (plugin?.mods?.some((mod) => modCovers(mod, setting)) ?? true),
  });
}

function applyRecorded(draft: Draft, plugin: RecordedPlugin, options: Dictionary): void {
  addEntries(draft.infoPlist, plugin.descriptions);
  for (const [option, keys] of Object.entries(plugin.options ?? {})) {
    const text = options[option];
    for (const key of keys) {
      if (text === false) delete draft.infoPlist[key];
      else if (text) draft.infoPlist[key] = text;
    }
  }
  addEntries(draft.infoPlist, plugin.infoPlist);
  addEntries(draft.entitlements, plugin.entitlements);
  const wantsNoMicrophone = options.microphonePermission === false || options.recordAudioAndroid === false;
  for (const { 'android:name': name = '', ...attributes } of plugin.permissions ?? []) {
    if (!(wantsNoMicrophone && name.endsWith('.RECORD_AUDIO'))) draft.addPermission(name, attributes);
  }
  if (!plugin.attributes && !plugin.application && !plugin.configChanges) return;
  draft.editManifest(({ application, activity }) => {
    const changes = [activity.$?.['android:configChanges'] ?? [], plugin.configChanges ?? []].flat();
    setAttributes(activity, { 'android:configChanges': changes.join('|') });
    application.$ = { ...plugin.attributes, ...application.$ };
    for (const [element, nodes] of Object.entries(plugin.application ?? {}))
      for (const node of nodes) putChild(application, element, node);
  });
}

/** Lists grow, and any other value that is there stays. */
function addEntries(plist: Dictionary, entries: Dictionary = {}): void {
  for (const [key, value] of Object.entries(entries))
    plist[key] = Array.isArray(value) ? [...new Set([...listOf(plist[key]), ...value])] : (plist[key] ?? value);
}
