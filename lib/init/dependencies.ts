// The packages that the bridge installs, and the version of each.
import semver, { type SemVer } from 'semver';
import { declaredIn } from '@/lib/install/declared';
import { lockOf } from '@/lib/install/install';
import { installedPackage } from '@/lib/install/installed';
import { packageFolderOf, readManifest } from '@/lib/repo/manifest';
import { joinPath, parentOf } from '@/lib/repo/paths';
import { fromBridge, type Bridge } from './bridge';
import { peersOf, polyfillsOf } from './peers';

export type Ranges = Record<string, string>;

/** React Native CLI's own tools, and the platforms that Expo does not build. */
const CLI_ONLY =
  /^(?:@react-native\/|@react-native-community\/(?:cli|eslint)|@unimodules\/|metro(?:-|$)|hermes-|jsc-android|react-native-(?:cli|codegen|gradle-plugin|macos|windows|unimodules)$|(?:patch-package|postinstall-postinstall|jetifier)$)/;

/** What the SDK's version of a package cannot run without. */
const COMPANIONS: Record<string, string[]> = { 'react-native-reanimated': ['react-native-worklets'] };

export function isCliOnly(name: string): boolean {
  return CLI_ONLY.test(name);
}

/** The names, with the packages that they count on and the companions that the SDK's versions need. */
export function withNeeded(bridge: Bridge, names: string[]): string[] {
  const companions = names.flatMap((name) => (Object.hasOwn(COMPANIONS, name) ? COMPANIONS[name]! : []));
  const undeclared = [...peersOf(bridge, names), ...polyfillsOf(bridge)];
  return [...new Set([...names, ...companions.filter((name) => bridge.versions.has(name)), ...undeclared])];
}

/**
 * The SDK's version, else the legacy app's. Null when neither is known.
 * @param isExact Asks for the very version that is installed today, since the bridge starts with no lockfile.
 * @param importer A file that imports it, whose package may declare it where the app does not.
 */
export function rangeOf(bridge: Bridge, name: string, isExact: boolean, importer?: string): string | null {
  const { view, legacy, versions, inWorkspace } = bridge;
  const pinned = versions.get(name);
  if (pinned) return pinned;

  const folders = [
    legacy.folder,
    ...(importer ? [packageFolderOf(view, parentOf(importer))] : []),
    legacy.install.root,
  ];
  const holder = folders.find((folder) => readManifest(view, folder)?.installs[name] !== undefined);
  const installed = installedPackage(view, holder ?? legacy.folder, name)?.version ?? null;
  if (holder === undefined) return installed ?? lockOf(view, legacy.install).versions.get(name) ?? null;

  // In a workspace `catalog:` and the root's overrides apply to the bridge as they are.
  const own = readManifest(view, holder)!.installs[name]!;
  const range = inWorkspace ? own : (declaredIn(view, legacy.install, holder, name)?.range ?? own);
  const [, alias = '', versionRange = range] = /^(npm:.+@)([^@]+)$/.exec(range) ?? [];
  const canBeExact = isExact && !inWorkspace && installed !== null && semver.satisfies(installed, versionRange);
  return canBeExact ? alias + installed : movedRange(bridge, range, holder);
}

/** A range that names a path, as seen from the bridge. */
export function movedRange(bridge: Bridge, range: string, holder: string): string {
  const [, protocol = 'file:', path] =
    /^(file:|link:|portal:|workspace:(?=\.))?((?<=:).+|\.\.?\/.*)$/.exec(range) ?? [];
  if (path === undefined || path.startsWith('/')) return range;
  return protocol + fromBridge(bridge, joinPath(holder, path.replaceAll('\\', '/')));
}

/** Each package whose SDK version is a major release away from the legacy app's, as "name 3 to 4". */
export function majorSteps(bridge: Bridge, names: string[]): string[] {
  return names.flatMap((name) => {
    const before = legacyVersion(bridge, name);
    const after = semver.coerce(bridge.versions.get(name));
    if (!before || !after) return [];
    const [from, to] = [before, after].map(({ major, minor }) => (major === 0 ? `0.${minor}` : String(major)));
    return from === to ? [] : `${name} ${from} to ${to}`;
  });
}

/** The one that is installed, or else the lowest that the range allows. */
export function legacyVersion({ view, legacy }: Bridge, name: string): SemVer | null {
  const range = legacy.manifest.installs[name];
  return range ? semver.coerce(installedPackage(view, legacy.folder, name)?.version ?? range) : null;
}
