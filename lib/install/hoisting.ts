// Which copy of a package takes the root's node_modules in a workspace, and which stay with their dependents.
import { readManifest } from '@/lib/repo/manifest';
import { relativeTo } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { declaredNames, type Declared } from './declared';
import { installOf, isClassicYarn, lockOf, nohoistOf, type Install } from './install';
import { askedBy, brings, memberNamed, sharesCopy, type Copy } from './requests';
import { hoistedVersion } from './root-version';
import { globMatcher } from './workspaces';

const MAX_PEER_DEPTH = 2;

/** What `folder`, the root or a member, holds under `name`. */
export function hoistedCopy(view: RepoView, install: Install, folder: string, name: string, via: string[] = []): Copy {
  const { root, members, manager } = install;
  const ask = (by: string) => askedBy(view, install, by, name);
  const own = ask(folder);
  const link = linksMembersAtRoot(install) ? memberNamed(view, install, name) : null;
  const stays = (member: string) => member !== root && staysWith(view, install, member, name, ask(member), via);
  const all = [root, ...members];
  const rivals = all.flatMap((each) => {
    const request = ask(each);
    return request && !stays(each) ? request : [];
  });
  const transitive = (folders: string[]) => (brings(view, install, folders, name) ? { version: null } : null);

  const places = manager === 'npm' && !link && lockOf(view, install).places.get(name);
  const nested = (rival: Declared) => rival.by !== root && places && places.has(relativeTo(root, rival.by));
  // A lockfile that has fallen behind the manifests says nothing about where the package will go.
  if (places && (places.has('.') || rivals.every(nested))) {
    if (!places.has(relativeTo(root, folder))) return null;
    return own ?? (folder === root ? rivals.find((rival) => !nested(rival)) : null) ?? transitive(all);
  }
  if (folder !== root && stays(folder)) return own ?? transitive([folder]) ?? (link ? null : fromMembers(folder));
  // pnpm makes a link only where it is declared. The link still counts when a version is chosen for the root.
  const isLink = ({ source, range }: Declared) => manager === 'pnpm' && source !== null && !range.startsWith('file:');
  if (own ? isLink(own) : folder !== root) return own;
  const top = ask(root) ?? link ?? hoistedVersion(view, install, name, rivals);
  if (folder !== root) return top && 'by' in top && sharesCopy(view, install, name, own!, top) ? null : own;
  if (top && 'by' in top) return isLink(top) ? null : top;
  const lowered = all.filter((each) => !stays(each));
  return transitive(lowered) && (top ?? { version: null });

  /** Yarn 1 installs what an unhoisted workspace depends on beside it. */
  function fromMembers(member: string): Copy {
    const linked = declaredNames(view, install, member).map((each) => askedBy(view, install, member, each)?.source);
    const sources = isClassicYarn(install) ? members.filter((each) => linked.includes(each)) : [];
    return sources.map(ask).find(Boolean) ?? null;
  }
}

function linksMembersAtRoot({ manager, berry, unhoisted }: Install): boolean {
  return manager !== 'pnpm' && !(berry && unhoisted.includes('**'));
}

/** True if `member` keeps `name` from being hoisted. @param via The packages that ask, as its peer. */
function staysWith(
  view: RepoView,
  install: Install,
  member: string,
  name: string,
  own: Declared | null,
  via: string[],
): boolean {
  if (install.manager === 'pnpm' || (install.manager !== 'yarn' && install.lockfile)) return false;
  if (isUnhoisted(view, install, member, name, own)) return true;
  if (!own || !install.berry) return false;
  // A package cannot rise above the copy of a peer that it must be given.
  const peers = lockOf(view, install).find(name, own.range)?.peers ?? [];
  const isBelow = (peer: string) => hoistedCopy(view, install, member, peer, [...via, name]) !== null;
  return via.length < MAX_PEER_DEPTH && peers.some((peer) => !via.includes(peer) && isBelow(peer));
}

function isUnhoisted(view: RepoView, install: Install, member: string, name: string, own: Declared | null): boolean {
  const manifest = readManifest(view, member);
  const ownGlobs = nohoistOf(manifest?.json ?? {});
  if (install.unhoisted.length === 0 && ownGlobs.length === 0) return false;
  const [atRoot, here] = view.memo(`nohoist:${member}`, () =>
    [installOf(view, member)?.unhoisted ?? [], nohoistOf(readManifest(view, member)?.json ?? {})].map(globMatcher),
  );
  const matches = (path: string) => atRoot!(`${manifest?.name}/${path}`) || here!(path);
  if (matches(name)) return true;
  // A pattern such as "**/react-native/**" keeps what that package brings.
  const keeps = (holder: string) => matches(`${holder}/${name}`) && lockOf(view, install).broughtBy([holder]).has(name);
  return !own && declaredNames(view, install, member).some(keeps);
}
