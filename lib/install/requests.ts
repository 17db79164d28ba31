// Who in a workspace asks for a package, directly or through others.
import intersects from 'semver/ranges/intersects';
import validRange from 'semver/ranges/valid';
import { readManifest } from '@/lib/repo/manifest';
import { relativeTo } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { declaredIn, knownDependencies, type Declared } from './declared';
import { lockOf, type Install } from './install';
import { lockSummaryOf } from './lock-summary';

/** What a node_modules holds under a name: a manifest's request, a package that another brings, or nothing. */
export type Copy = Declared | { version: string | null } | null;

/** The workspace member of that name, as if the root asked for it. */
export function memberNamed(view: RepoView, { root, members }: Install, name: string): Declared | null {
  const source = members.find((each) => readManifest(view, each)?.name === name);
  return source === undefined ? null : { by: root, range: '*', realName: name, source };
}

export function askedBy(view: RepoView, install: Install, folder: string, name: string): Declared | null {
  const declared = declaredIn(view, install, folder, name);
  const source = declared && memberNamed(view, install, name)?.source;
  return source && takesMember(view, install, name, declared, source) ? { ...declared, source } : declared;
}

function takesMember(view: RepoView, install: Install, name: string, declared: Declared, member: string): boolean {
  const { range, source, by } = declared;
  if (source || range.startsWith('npm:')) return false;
  if (range.startsWith('workspace:')) return true;
  // Whether pnpm links a plain range depends on its version and settings, and the lockfile shows the outcome.
  const reference = install.manager === 'pnpm' && lockOf(view, install).reference(relativeTo(install.root, by), name);
  if (reference) return reference.startsWith('link:');
  return range === '*' || overlap(range, String(readManifest(view, member)?.json.version));
}

/** True if the dependencies of these folders bring `name` along. */
export function brings(view: RepoView, install: Install, folders: string[], name: string): boolean {
  if (install.lockfile && !lockSummaryOf(view, install)?.transitive.includes(` ${name} `)) return false;
  if (install.lockfile && folders.length > install.members.length) return true;
  const declaredBy = (folder: string): string[] => Object.keys(readManifest(view, folder)?.installs ?? {});
  if (install.lockfile) return lockOf(view, install).broughtBy(folders.flatMap(declaredBy)).has(name);
  return folders.some((folder) =>
    declaredBy(folder).some((each) => knownDependencies(view, folder, each).includes(name)),
  );
}

export function lockedVersion(view: RepoView, install: Install, name: string, { by, range }: Declared): string | null {
  return lockOf(view, install).versionFor(relativeTo(install.root, by), name, range);
}

export function sharesCopy(view: RepoView, install: Install, name: string, a: Declared, b: Declared): boolean {
  if (a.source || b.source || a.realName !== b.realName) return a.source !== null && a.source === b.source;
  if (a.range === b.range) return true;
  const [first, second] = [a, b].map((declared) => lockedVersion(view, install, name, declared));
  return first && second ? first === second : overlap(a.range, b.range);
}

function overlap(a: string, b: string): boolean {
  return validRange(a) !== null && validRange(b) !== null && intersects(a, b);
}
