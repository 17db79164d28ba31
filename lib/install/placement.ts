// What an install would put in a folder's node_modules.
import { childOf, relativeTo } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Declared } from './declared';
import { hoistedCopy } from './hoisting';
import { installOf, lockOf, type Install } from './install';
import { storeFolder } from './pnpm-store';
import { askedBy, brings, lockedVersion, memberNamed, type Copy } from './requests';
import { globMatcher } from './workspaces';

export interface Placement {
  name: string;
  /** Its real folder: in node_modules, in pnpm's store, or among the repository's sources. */
  path: string;
  linked: boolean;
  /** The package whose manifest asks for it; null when another dependency does. */
  declaredBy: string | null;
  /** Set when it won its place against other versions that no manifest asks for either. */
  version?: string;
}

export function placementOf(view: RepoView, folder: string, name: string): Placement | null {
  const install = installOf(view, folder);
  if (!install) return null;
  return view.memo(`placement:${folder}:${name}`, () => place(view, folder, name), { byValue: true });
}

function place(view: RepoView, folder: string, name: string): Placement | null {
  const install = installOf(view, folder);
  const copy = install && copyIn(view, install, folder, name);
  if (!copy) return null;
  const declared = 'by' in copy ? copy : null;
  const placed = { name: declared?.realName ?? name, declaredBy: declared?.by ?? null };
  if (declared?.source) return { ...placed, path: declared.source, linked: true };
  const path = install.isolated ? storePath(view, install, name, declared) : childOf(folder, `node_modules/${name}`);
  return { ...placed, path, linked: false, ...('version' in copy && copy.version && { version: copy.version }) };
}

function copyIn(view: RepoView, install: Install, folder: string, name: string): Copy {
  if (!install.isolated && install.members.length > 0) return hoistedCopy(view, install, folder, name);
  const own = askedBy(view, install, folder, name);
  const flat = (text: string) => text.replaceAll('/', '+');
  if (own || folder !== install.root) return own;
  if (install.isolated && !globMatcher(install.publicNames.map(flat))(flat(name))) return null;
  const all = [install.root, ...install.members];
  const member = install.isolated && lockOf(view, install).format >= 9 ? memberNamed(view, install, name) : null;
  const asked = all.map((each) => askedBy(view, install, each, name)).find((each) => each && !each.source);
  return asked ?? member ?? (brings(view, install, all, name) ? { version: null } : null);
}

/** pnpm keeps a copy for each version and each set of peers, so two apps can have two copies of one version. */
function storePath(view: RepoView, install: Install, name: string, declared: Declared | null): string {
  const lock = lockOf(view, install);
  const realName = declared?.realName ?? name;
  const version = (declared && lockedVersion(view, install, name, declared)) ?? lock.versions.get(name);
  const reference = (declared && lock.reference(relativeTo(install.root, declared.by), name)) ?? '';
  const peers = /\(.*/.exec(reference)?.[0] ?? '';
  return storeFolder(install, realName, (version ?? declared?.range ?? '') + peers);
}
