import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { declaredIn } from './declared';
import { installOf } from './install';
import { placementOf } from './placement';

/** Where a path under node_modules would lead after an install. */
export interface VirtualPath {
  path: string;
  /** The package's entry in node_modules, which may be a link. */
  entry: string;
  /** The package's real folder, when its files are not known and any of them is taken to exist. */
  opaque: string | null;
}

const UNDER_NODE_MODULES = /^(?:(.*?)\/)??node_modules\/(.+)$/;
const IN_STORE = /^\.pnpm\/[^/]+\/node_modules\/(?:@[^/]+\/)?[^/@][^/]*/;

/** Null when the view itself has the answer. */
export function virtualPath(view: RepoView, path: string): VirtualPath | null {
  const match = path.includes('node_modules/') && UNDER_NODE_MODULES.exec(path);
  const folder = match ? (match[1] ?? ROOT) : ROOT;
  const install = match && installOf(view, folder);
  if (!install) return null;
  const rest = match[2]!;
  const name = packageNameOf(rest) ?? (install.isolated && !install.onDisk ? IN_STORE.exec(rest)?.[0] : null);
  if (!name) return null;
  const entry = childOf(folder, `node_modules/${name}`);
  const subpath = rest.slice(name.length);
  if (name[0] === '.') return { path, entry, opaque: entry };
  // Yarn and pnpm copy a file: dependency into node_modules. The source is the file that people edit.
  if (install.onDisk && !(declaredIn(view, install, folder, name)?.source && view.kind(entry))) return null;
  const placement = placementOf(view, folder, name);
  if (!placement) return null;
  const real = placement.path === ROOT ? subpath.slice(1) || ROOT : placement.path + subpath;
  if (placement.linked) return { entry, ...(virtualPath(view, real) ?? { path: real, opaque: null }) };
  return /\/node_modules(?:\/|$)/.test(subpath) ? null : { path: real, entry, opaque: placement.path };
}

/** The folder and name of the innermost package on a path through node_modules. */
export function packageOnPath(path: string): { folder: string; name: string } | null {
  const start = `/${path}`.lastIndexOf('/node_modules/');
  const name = start === -1 ? null : packageNameOf(path.slice(start + 'node_modules/'.length));
  return name === null ? null : { folder: path.slice(0, start + 'node_modules/'.length) + name, name };
}
