// What an install would put in a folder's node_modules.
import intersects from 'semver/ranges/intersects';
import validRange from 'semver/ranges/valid';
import { readManifest } from '@/lib/repo/manifest';
import { childOf, relativeTo } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { declaredIn, KNOWN_DEPENDENCIES, type Declared } from './declared';
import { installOf, isTransitive, lockOf, nohoistOf, type Install } from './install';
import { globMatcher } from './workspaces';

export interface Placement {
  name: string;
  /** Its real folder: in node_modules, in pnpm's store, or among the repository's sources. */
  path: string;
  linked: boolean;
  /** The package whose manifest asks for it; null when another dependency does. */
  declaredBy: string | null;
}

export function placementOf(view: RepoView, folder: string, name: string): Placement | null {
  const install = installOf(view, folder);
  if (!install) return null;
  return view.memo(`placement:${folder}:${name}`, () => place(view, folder, name), { byValue: true });
}

function place(view: RepoView, folder: string, name: string): Placement | null {
  const install = installOf(view, folder);
  if (!install) return null;
  const found = choose(view, install, folder, name);
  if (!found) return null;
  const declared = found === 'transitive' ? null : found;
  const [realName, declaredBy] = [declared?.realName ?? name, declared?.by ?? null];
  if (declared?.source) return { name: realName, path: declared.source, linked: true, declaredBy };
  if (!install.isolated)
    return { name: realName, path: childOf(folder, `node_modules/${name}`), linked: false, declaredBy };
  const lock = lockOf(view, install);
  const version =
    (declared && lockedVersion(view, install, name, declared)) ?? lock.versions.get(name) ?? declared?.range;
  const entry = `${realName.replace('/', '+')}@${(version ?? '').replace(/[^\w.-]/g, '')}`;
  const path = childOf(install.root, `node_modules/.pnpm/${entry}/node_modules/${realName}`);
  return { name: realName, path, linked: false, declaredBy };
}

function choose(view: RepoView, install: Install, folder: string, name: string): Declared | 'transitive' | null {
  const { root, members } = install;
  const member = members.find((each) => readManifest(view, each)?.name === name);
  const link = member === undefined ? null : { by: root, range: '*', realName: name, source: member };
  const ask = (by: string): Declared | null => {
    const declared = declaredIn(view, install, by, name);
    return declared && link && takesMember(view, declared, link.source)
      ? { ...declared, source: link.source }
      : declared;
  };
  const own = ask(folder);
  const all = [root, ...members];
  const transitive = (folders: string[]) => (brings(view, install, folders, name) ? 'transitive' : null);

  if (install.isolated) {
    const flat = (text: string) => text.replaceAll('/', '+');
    if (own || folder !== root || !globMatcher(install.publicNames.map(flat))(flat(name))) return own;
    return all.map(ask).find((each) => each && !each.source) ?? transitive(all);
  }
  if (members.length === 0) return own ?? transitive(all);

  const places = install.manager === 'npm' && !link && lockOf(view, install).places.get(name);
  const hoisting = all.filter((each) => each === root || !keepsToItself(view, install, each, name));
  const rivals = hoisting.flatMap((each) => ask(each) ?? []);
  const same = (a: Declared, b: Declared) => sharesCopy(view, install, name, a, b);
  const nested = (rival: Declared) => rival.by !== root && places && places.has(relativeTo(root, rival.by));
  // A lockfile that has fallen behind the manifests says nothing about where the package will go.
  if (places && (places.has('.') || rivals.every(nested))) {
    if (!places.has(relativeTo(root, folder))) return null;
    return own ?? (folder === root ? rivals.find((rival) => !nested(rival)) : null) ?? transitive(all);
  }
  // The root's own dependency takes the top place, and otherwise the version that most packages can share.
  const support = (rival: Declared) => rivals.filter((other) => same(rival, other)).length;
  const hoisted = ask(root) ?? link ?? rivals.toSorted((a, b) => support(b) - support(a))[0];
  if (folder === root) return hoisted ?? transitive(hoisting);
  if (!hoisting.includes(folder)) return own ?? transitive([folder]);
  return own && hoisted && !same(own, hoisted) ? own : null;
}

function takesMember(view: RepoView, { range, source }: Declared, member: string): boolean {
  const { version } = readManifest(view, member)?.json ?? {};
  if (source || range.startsWith('npm:')) return false;
  return range.startsWith('workspace:') || range === '*' || overlap(range, String(version));
}

function keepsToItself(view: RepoView, install: Install, member: string, name: string): boolean {
  if (install.manager === 'pnpm' || (install.manager !== 'yarn' && install.lockfile)) return false;
  const manifest = readManifest(view, member);
  return (
    globMatcher(install.unhoisted)(`${manifest?.name}/${name}`) || globMatcher(nohoistOf(manifest?.json ?? {}))(name)
  );
}

function brings(view: RepoView, install: Install, folders: string[], name: string): boolean {
  if (install.lockfile && !isTransitive(view, install, name)) return false;
  if (install.lockfile && folders.length > install.members.length) return true;
  const declared = folders.flatMap((folder) => Object.keys(readManifest(view, folder)?.installs ?? {}));
  if (install.lockfile) return lockOf(view, install).broughtBy(declared).has(name);
  return declared.some((each) => KNOWN_DEPENDENCIES.get(each)?.includes(name));
}

function sharesCopy(view: RepoView, install: Install, name: string, a: Declared, b: Declared): boolean {
  if (a.source || b.source || a.realName !== b.realName) return a.source !== null && a.source === b.source;
  if (a.range === b.range) return true;
  const [first, second] = [a, b].map((declared) => lockedVersion(view, install, name, declared));
  return first && second ? first === second : overlap(a.range, b.range);
}

export function lockedVersion(view: RepoView, install: Install, name: string, { by, range }: Declared): string | null {
  return lockOf(view, install).versionFor(relativeTo(install.root, by), name, range);
}

function overlap(a: string, b: string): boolean {
  return validRange(a) !== null && validRange(b) !== null && intersects(a, b);
}
