// What most scans need of a lockfile. It is small enough to cache for every commit, and a thread can read it.
import { isPlatformPackage } from '@/lib/catalog/platform';
import { nameOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { SourceReader } from '@/lib/source/parse-job';
import { parseLockfile, type Install } from './install';

interface LockSummary {
  /** The installed packages that another depends on, each between spaces. */
  transitive: string;
  /** Dependencies and required peers, for the packages that build on React Native. */
  reactNativeNeeds: Record<string, string[]>;
}

export const LOCKFILE_READER = {
  name: 'lockfile',
  kind: (path: string): string => `lock-summary.${nameOf(path)}`,
  read: summarise,
} satisfies SourceReader;

export function lockSummaryOf(view: RepoView, { lockfile }: Install): LockSummary | null {
  const read = (file: string): LockSummary | null =>
    view.derive(LOCKFILE_READER.kind(file), file, (text) => summarise(file, text));
  return lockfile === null ? null : view.family('lock-summary', read)(lockfile);
}

export function buildsOnReactNative(names: string[]): boolean {
  return names.some((name) => /react-native|(?:^|\/)rn-/.test(name));
}

function summarise(lockfile: string, text: string): LockSummary {
  const { needs, requiredPeers, versions } = parseLockfile(lockfile, text);
  const transitive = [...new Set([...needs.values()].flat())].filter((name) => versions.has(name));
  const reactNativeNeeds = new Map<string, string[]>();
  for (const name of new Set([...needs.keys(), ...requiredPeers.keys()])) {
    const wanted = [...(needs.get(name) ?? []), ...(requiredPeers.get(name) ?? [])];
    const isRelevant = !isPlatformPackage(name) && buildsOnReactNative([name, ...wanted]);
    if (isRelevant) reactNativeNeeds.set(name, [...new Set(wanted)]);
  }
  return { transitive: ` ${transitive.join(' ')} `, reactNativeNeeds: Object.fromEntries(reactNativeNeeds) };
}
