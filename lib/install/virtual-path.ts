import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { declaredIn } from './declared';
import { installOf, type Install } from './install';
import { placementOf } from './placement';
import { storeLink } from './pnpm-store';

/** Where a path under node_modules would lead after an install. */
export interface VirtualPath {
  path: string;
  /** The package's entry in node_modules, which may be a link. */
  entry: string;
  /** The package's real folder, when its files are not known and any of them is taken to exist. */
  opaque: string | null;
}

const UNDER_NODE_MODULES = /^(?:(.*?)\/)??node_modules\/(.+)$/;
const IN_STORE = /^\.pnpm\/([^/]+)\/node_modules\/((?:@[^/]+\/)?[^/@][^/]*)(.*)/;
const NESTED = /\/node_modules(?:\/|$)/;

/** Null when the view itself has the answer. */
export function virtualPath(view: RepoView, path: string): VirtualPath | null {
  if (!path.includes('node_modules/')) return null;
  const [, folder = ROOT, rest] = UNDER_NODE_MODULES.exec(path) ?? [];
  const install = rest ? installOf(view, folder) : null;
  if (!install || !rest) return null;
  const name = packageNameOf(rest);
  if (!name) return install.isolated && !install.onDisk ? inStore(view, install, rest) : null;
  const entry = childOf(folder, `node_modules/${name}`);
  const subpath = rest.slice(name.length);
  // Yarn and pnpm copy a file: dependency into node_modules. The source is the file that people edit.
  if (install.onDisk && !(declaredIn(view, install, folder, name)?.source && view.kind(entry))) return null;
  const placement = placementOf(view, folder, name);
  if (!placement) return null;
  const real = placement.path === ROOT ? subpath.slice(1) || ROOT : placement.path + subpath;
  if (placement.linked) return { entry, ...(virtualPath(view, real) ?? { path: real, opaque: null }) };
  return NESTED.test(subpath) ? null : { path: real, entry, opaque: placement.path };
}

function inStore(view: RepoView, install: Install, path: string): VirtualPath | null {
  const [, entry, name, subpath = ''] = IN_STORE.exec(path) ?? [];
  const real = entry && name && !NESTED.test(subpath) ? storeLink(view, install, entry, name) : null;
  return real ? { path: real + subpath, entry: real, opaque: real } : null;
}

/** The folder and name of the innermost package on a path through node_modules. */
export function packageOnPath(path: string): { folder: string; name: string } | null {
  const start = `/${path}`.lastIndexOf('/node_modules/');
  const name = start === -1 ? null : packageNameOf(path.slice(start + 'node_modules/'.length));
  return name === null ? null : { folder: path.slice(0, start + 'node_modules/'.length) + name, name };
}
