import { readManifest } from '@/lib/repo/manifest';
import { childOf, joinPath, relativeTo } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { sdkHas } from '@/lib/versions/features';
import { lockOf, type Install } from './install';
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
  const manifest = readManifest(view, folder);
  const own = manifest?.installs[name] ?? installedPeer(view, install, folder, name);
  if (own === undefined) return null;
  const forced = overrideOf(install, manifest?.name ?? '', name);
  const given = forced ?? own;
  const catalog = /^catalog:(.*)/.exec(given);
  const range = (catalog && install.catalogs[`${catalog[1] || 'default'} ${name}`]) || given;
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

/** The names that `declaredIn` may answer for. */
export function declaredNames(view: RepoView, install: Install, folder: string): string[] {
  const manifest = readManifest(view, folder);
  return Object.keys({ ...(install.manager === 'pnpm' && manifest?.peerDependencies), ...manifest?.installs });
}

/** pnpm installs a workspace's peers for it unless told not to, and its lockfile shows which it did. */
function installedPeer(view: RepoView, install: Install, folder: string, name: string): string | undefined {
  const peers = readManifest(view, folder)?.peerDependencies ?? {};
  if (install.manager !== 'pnpm' || !Object.hasOwn(peers, name)) return undefined;
  return lockOf(view, install).reference(relativeTo(install.root, folder), name) && peers[name];
}

/** Yarn 1 pays no heed to a selector that starts with a workspace's name. */
function overrideOf({ overrides, berry }: Install, dependent: string, name: string): string | undefined {
  const keys = [berry ? `${dependent}/${name}` : `${dependent}>${name}`, name, `**/${name}`];
  const key = keys.find((each) => Object.hasOwn(overrides, each));
  return key && overrides[key];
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

const KNOWN_DEPENDENCIES: ReadonlyMap<string, readonly string[]> = new Map([
  ['expo', EXPO_DEPENDENCIES],
  ['expo-router', ['@expo/metro-runtime', ...NAVIGATION]],
  ['react-native', ['@babel/runtime', '@react-native/assets-registry', 'invariant', 'metro-runtime', 'promise']],
]);

/** What a framework that `folder` installs is known to bring, for a repository with no lockfile. */
export function knownDependencies(view: RepoView, folder: string, name: string): readonly string[] {
  const known = KNOWN_DEPENDENCIES.get(name) ?? [];
  if (name !== 'expo') return known;
  const [sdk] = /\d+/.exec(readManifest(view, folder)?.installs.expo ?? '') ?? [];
  const dropsIcons = sdk !== undefined && sdkHas(Number(sdk), 'dropsVectorIcons');
  return dropsIcons ? known.filter((each) => each !== '@expo/vector-icons') : known;
}

export function hasNativeCode(view: RepoView, folder: string): boolean {
  const isNative = (name: string) => name.endsWith('.podspec') || name === 'expo-module.config.json';
  return view.list(folder).some(isNative) || ['android', 'ios'].some((name) => view.kind(childOf(folder, name)));
}
