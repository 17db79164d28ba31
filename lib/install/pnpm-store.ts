// pnpm's store: a folder for each version and set of peers, with links to its dependencies beside the package.
import { createHash } from 'node:crypto';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { installOf, lockOf, type Install } from './install';
import { splitDescriptor, withoutPeers } from './lock';

const MAX_ENTRY_LENGTH = 120;
const HASH_LENGTH = 32;

/** @param reference A version, with any peers after it as the lockfile spells them. */
export function storeFolder({ root }: Install, name: string, reference: string): string {
  return childOf(root, `node_modules/.pnpm/${storeEntry(name, reference)}/node_modules/${name}`);
}

function storeEntry(name: string, reference: string): string {
  const version = withoutPeers(reference).replace(/[^\w.-]/g, '');
  const peers = (/\(.*(?=\)$)/.exec(reference)?.[0] ?? '').replace(/\)\(|[()]/g, '_');
  const entry = `${name}@${version}${peers}`.replace(/[\\/:*?"<>|#]/g, '+');
  if (entry.length <= MAX_ENTRY_LENGTH) return entry;
  const hash = createHash('sha256').update(entry).digest('hex').slice(0, HASH_LENGTH);
  return `${entry.slice(0, MAX_ENTRY_LENGTH - HASH_LENGTH - 1)}_${hash}`;
}

/** The real folder behind `.pnpm/<entry>/node_modules/<name>`. Null when the entry has no such dependency. */
export function storeLink(view: RepoView, install: Install, entry: string, name: string): string | null {
  const isOwnPackage = entry.startsWith(`${name.replace('/', '+')}@`);
  if (isOwnPackage) return childOf(install.root, `node_modules/.pnpm/${entry}/node_modules/${name}`);
  const reference = linksByEntry(view, install.root).get(entry)?.get(name);
  if (reference === undefined || reference.startsWith('link:')) return null;
  const isAlias = !/^\d/.test(reference);
  const [realName, version] = isAlias ? splitDescriptor(reference.replace(/^\//, '')) : [name, reference];
  return storeFolder(install, realName, version);
}

function linksByEntry(view: RepoView, root: string): ReadonlyMap<string, ReadonlyMap<string, string>> {
  return view.memo(`pnpm-links:${root}`, () => {
    const install = installOf(view, root);
    const snapshots = install ? [...lockOf(view, install).snapshots] : [];
    return new Map(snapshots.map(([key, { wants }]) => [storeEntry(...splitDescriptor(key)), new Map(wants)]));
  });
}
