// What each of Expo's mods is handed, read from a draft and written back to it.
import { FormatError } from '../formats/format-error';
import { parseProperties } from '../formats/gradle-values';
import { parseXml } from '../formats/xml';
import { dictionaryOf, listOf, type Value } from '../setting';
import type { Draft } from './draft';
import { PATHS } from './template';
import { printNode, toNode } from './xml-nodes';

interface ModResults {
  read(draft: Draft): unknown;
  /** False if the mod did not find its place in the file, which is only an outline of the real one. */
  write(draft: Draft, results: Value): boolean;
}

function plist(name: 'infoPlist' | 'entitlements' | 'podfileProperties'): ModResults {
  return { read: (draft) => draft[name], write: (draft, results) => Boolean((draft[name] = dictionaryOf(results))) };
}

function xml(path: string, root: string): ModResults {
  return {
    read: (draft) => ({ [root]: toNode(parseXml(draft.text(path) ?? `<${root}/>`)) }),
    write(draft, results) {
      const text = printNode(root, dictionaryOf(results)[root]);
      if (!isWellFormed(text)) return false;
      draft.write(path, text);
      return true;
    },
  };
}

function isWellFormed(text: string): boolean {
  try {
    return Boolean(parseXml(text));
  } catch (error) {
    if (error instanceof FormatError) return false;
    throw error;
  }
}

function script(path: string, language: string): ModResults {
  return {
    read: (draft) => ({ path, language, contents: draft.text(path) }),
    write(draft, results) {
      const before = draft.text(path);
      draft.write(path, String(dictionaryOf(results).contents));
      return draft.text(path) !== before;
    },
  };
}

const gradleProperties: ModResults = {
  read: (draft) =>
    [...parseProperties(draft.text(PATHS.gradleProperties) ?? '')].map(([key, value]) => ({
      type: 'property',
      key,
      value,
    })),
  write(draft, results) {
    const properties = listOf(results)
      .map(dictionaryOf)
      .filter(({ type }) => type === 'property');
    draft.write(PATHS.gradleProperties, properties.map(({ key, value }) => `${key}=${value}\n`).join(''));
    return true;
  },
};

/** These hold nothing: the mod works through files, or through the stand-in for the Xcode project. */
const none: ModResults = { read: () => ({}), write: () => true };

/** Any other mod is not run. */
export const MOD_RESULTS = new Map<string, ModResults>([
  ['ios.infoPlist', plist('infoPlist')],
  ['ios.entitlements', plist('entitlements')],
  ['ios.podfileProperties', plist('podfileProperties')],
  ['ios.podfile', script(PATHS.podfile, 'rb')],
  ['android.manifest', xml(PATHS.manifest, 'manifest')],
  ['android.strings', xml(PATHS.strings, 'resources')],
  ['android.colors', xml(PATHS.colors, 'resources')],
  ['android.colorsNight', xml(PATHS.colorsNight, 'resources')],
  ['android.styles', xml(PATHS.styles, 'resources')],
  ['android.appBuildGradle', script(PATHS.appBuildGradle, 'groovy')],
  ['android.projectBuildGradle', script(PATHS.projectBuildGradle, 'groovy')],
  ['android.gradleProperties', gradleProperties],
  ...['ios.xcodeproj', 'ios.dangerous', 'android.dangerous', 'ios.finalized', 'android.finalized'].map(
    (mod) => [mod, none] as const,
  ),
]);
