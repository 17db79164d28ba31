import { isRecord, readManifest } from '@/lib/repo/manifest';
import { childOf, joinPath } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Install } from './install';
import { splitDescriptor } from './lock';

/** A dependency as a manifest asks for it. */
export interface Declared {
  by: string;
  range: string;
  /** Differs from the declared name under an npm: alias. */
  realName: string;
  /** The folder of the repository that it names by path. */
  source: string | null;
}

const PATH_RANGE = /^(?:file:|link:|portal:|workspace:(?=\.)|(?=\.\.?\/))(.+)/;

export function declaredIn(view: RepoView, install: Install, folder: string, name: string): Declared | null {
  const own = readManifest(view, folder)?.installs[name];
  if (own === undefined) return null;
  const forced = overrideOf(view, install, name);
  const range = forced ?? own;
  const path = PATH_RANGE.exec(range)?.[1];
  const source = path ? joinPath(forced ? install.root : folder, path.replaceAll('\\', '/')) : null;
  const aliased = range.startsWith('npm:') ? splitDescriptor(range.slice('npm:'.length))[0] : '';
  return {
    by: folder,
    range,
    realName: /^[@a-z]/i.test(aliased) && !/^(?:latest|next|x)$/.test(aliased) ? aliased : name,
    source: source !== null && view.kind(source) === 'directory' ? view.realPath(source) : null,
  };
}

/** npm's `overrides` cannot change a direct dependency of the root, so they count only for members. */
function overrideOf(view: RepoView, { root, manager, members }: Install, name: string): string | undefined {
  const json = readManifest(view, root)?.json ?? {};
  const npmTables = members.length > 0 ? [json.overrides] : [];
  const tables = manager === 'npm' ? npmTables : [isRecord(json.pnpm) && json.pnpm.overrides, json.resolutions];
  const ranges = tables.filter(isRecord).flatMap((table) => [table[name], table[`**/${name}`]]);
  return ranges.find((range): range is string => typeof range === 'string' && !range.startsWith('$'));
}

const EXPO_DEPENDENCIES = [
  '@babel/runtime',
  '@expo/metro-config',
  '@expo/vector-icons',
  'babel-preset-expo',
  'expo-asset',
  'expo-constants',
  'expo-file-system',
  'expo-font',
  'expo-keep-awake',
  'expo-modules-core',
];
const NAVIGATION = ['bottom-tabs', 'native', 'native-stack'].map((name) => `@react-navigation/${name}`);

/** What the frameworks are known to bring, for a repository with no lockfile. */
export const KNOWN_DEPENDENCIES: ReadonlyMap<string, readonly string[]> = new Map([
  ['expo', EXPO_DEPENDENCIES],
  ['expo-router', ['@expo/metro-runtime', ...NAVIGATION]],
  ['react-native', ['@babel/runtime', '@react-native/assets-registry', 'invariant', 'metro-runtime', 'promise']],
]);

export function hasNativeCode(view: RepoView, folder: string): boolean {
  const isNative = (name: string) => name.endsWith('.podspec') || name === 'expo-module.config.json';
  return view.list(folder).some(isNative) || ['android', 'ios'].some((name) => view.kind(childOf(folder, name)));
}
