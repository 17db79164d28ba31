// Puts one setting where `destinationOf` sends it.
import { nameOf } from '@/lib/repo/paths';
import { destinationOf } from '../destination';
import { fullPermissionName } from '../prebuild/app-config';
import { dictionaryOf, listOf, Unsettled, type Dictionary, type Value } from '../setting';
import { carryIcon } from './carry-icon';
import { carryIntentFilters, carryUrlTypes } from './carry-links';
import type { Carried, Changes } from './changes';

type Writer = (changes: Changes, carried: Carried, value: Value) => void;

const isTrue = (value: Value): boolean => /^(?:true|YES|1)$/.test(String(value));

/** A key that both platforms share serves the first, and the other gets its own if it differs. */
function shared(key: string, otherwise: Writer): Writer {
  return (changes, carried, value) => {
    changes.set(key, String(value));
    if (changes.get(key) !== String(value)) otherwise(changes, carried, value);
  };
}

const as = (key: string, convert: (value: Value) => Value): [string, Writer] => [
  key,
  (changes, _, value) => changes.set(key, convert(value)),
];
const raw = (key: string): [string, Writer] => [
  key,
  (changes, { setting }, value) => changes.set(key, { [setting.key]: setting.written ?? value }),
];

const servicesFile: Writer = (changes, { setting, files }) => {
  const key = `${setting.platform}.googleServicesFile`;
  if (changes.get(key) === undefined) changes.set(key, changes.copy(files, setting.file, setting.key));
};

const CONFIG_WRITERS = new Map<string, Writer>([
  [
    'name',
    shared('name', (changes, carried, value) =>
      carried.setting.platform === 'ios'
        ? changes.set('ios.infoPlist.CFBundleDisplayName', value)
        : changes.local.push(carried),
    ),
  ],
  [
    'version',
    shared('version', (changes, { setting }, value) => changes.set(`${setting.platform}.version`, String(value))),
  ],
  ['scheme', carryUrlTypes],
  ['android.intentFilters', carryIntentFilters],
  ['ios.icon', carryIcon],
  ['android.icon', carryIcon],
  ['ios.googleServicesFile', servicesFile],
  ['android.googleServicesFile', servicesFile],
  ['locales', carryTranslations],
  [
    'ios.supportsTablet',
    (changes, _, value) => changes.set(value === '2' ? 'ios.isTabletOnly' : 'ios.supportsTablet', value !== '1'),
  ],
  [
    'ios.associatedDomains',
    (changes, { setting }, value) => changes.set('ios.associatedDomains', setting.written ?? value),
  ],
  ['android.permissions', (changes, { setting }) => changes.set('android.permissions', [setting.key])],
  ['android.blockedPermissions', (changes, { setting }) => changes.set('android.blockedPermissions', [setting.key])],
  ...['ios.infoPlist', 'ios.entitlements', 'ios.privacyManifests'].map(raw),
  ...[
    'ios.requireFullScreen',
    'ios.config.usesNonExemptEncryption',
    'android.allowBackup',
    'android.predictiveBackGestureEnabled',
  ].map((key) => as(key, isTrue)),
  as('ios.userInterfaceStyle', (value) => String(value).toLowerCase()),
  as('android.versionCode', Number),
  as('android.softwareKeyboardLayoutMode', (value) => (value === 'adjustPan' ? 'pan' : 'resize')),
]);

export function carry(changes: Changes, carried: Carried): void {
  const { setting } = carried;
  const { value } = setting;
  const destination = destinationOf(setting, changes.app.sdk);
  const blocked = listOf(dictionaryOf(changes.current.android).blockedPermissions).map(fullPermissionName);
  if (
    destination === null ||
    value instanceof Unsettled ||
    (setting.kind === 'permission' && blocked.includes(setting.key))
  )
    return;
  if (destination.to === 'local-plugin') return void changes.local.push(carried);
  if (destination.to === 'config') {
    const write = CONFIG_WRITERS.get(destination.key);
    return write ? write(changes, carried, value) : changes.set(destination.key, String(value));
  }
  const { name, option } = destination;
  if (name === 'expo-font') carryFonts(changes, carried, value);
  else if (option) changes.addPlugin(name, option, buildProperty(option, carried, value));
  else if (changes.app.dependencies.has(name)) changes.addPlugin(name);
}

function buildProperty(option: string, { setting }: Carried, value: Value): Value {
  if (option.endsWith('SdkVersion')) return Number(value);
  if (option === 'android.extraProguardRules') return listOf(value).join('\n');
  if (option === 'ios.extraPods') return [{ name: setting.key, ...podOptions(String(setting.written)) }];
  return option.startsWith('ios.') ? String(value) : isTrue(value);
}

/** From what follows a pod's name in a Podfile. */
function podOptions(text: string): Dictionary {
  const parts = [...text.matchAll(/,\s*(?::?(\w+):?\s*(?:=>)?\s*)??(?:'([^']*)'|"([^"]*)"|(true|false))/g)];
  return Object.fromEntries(
    parts.map(([, key = 'version', single, double, flag]) => [key, single ?? double ?? flag === 'true']),
  );
}

function carryFonts(changes: Changes, { setting, files }: Carried, names: Value): void {
  const present = (setting.files ?? []).filter((file) => files.kind(file) === 'file');
  const paths = present.map((file) => changes.copy(files, file, `assets/fonts/${nameOf(file)}`));
  changes.fonts[setting.platform].push(...paths);
  // A pod brings the files of the others.
  const others = listOf(names).filter((name) => !present.some((file) => nameOf(file) === name));
  if (others.length > 0) changes.set('ios.infoPlist.UIAppFonts', others);
}

/** Those that both platforms have are listed once. Before SDK 53 there is only that list. */
export function finishFonts(changes: Changes): void {
  const { ios, android } = changes.fonts;
  const both = [...new Set([...ios, ...android])].filter(
    (path) => changes.app.sdk < 53 || (ios.includes(path) && android.includes(path)),
  );
  const only = (paths: string[]): string[] => paths.filter((path) => !both.includes(path));
  for (const [option, paths] of Object.entries({
    fonts: both,
    'ios.fonts': only(ios),
    'android.fonts': only(android),
  })) {
    if (paths.length > 0) changes.addPlugin('expo-font', option, paths);
  }
}

function carryTranslations(changes: Changes, { setting }: Carried, value: Value): void {
  for (const [language, texts] of Object.entries(dictionaryOf(value)))
    changes.set('locales', { [language]: { [setting.platform]: texts } });
}
