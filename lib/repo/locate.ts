// From a path to what is really there. ".." and absolute paths name no entry, so neither a path nor a symlink can
// lead outside the repository.
import { childOf, joinPath, nameOf, parentOf, ROOT } from './paths';
import type { EntryKind } from './tree';

const MAX_SYMLINK_HOPS = 32;

export interface Located {
  path: string;
  kind: 'file' | 'directory';
}

export interface Folders {
  entries(realFolder: string): ReadonlyMap<string, EntryKind> | null;
  linkTarget(realPath: string): string;
  /** A remembered `realFolder`. */
  real(folder: string): string | null;
}

export function locate(folders: Folders, path: string, hops = 0): Located | null {
  if (path === ROOT) return { path, kind: 'directory' };
  if (path === '' || path[0] === '/' || hops > MAX_SYMLINK_HOPS) return null;
  const parent = parentOf(path);
  const folder = hops > 0 || parent === ROOT ? realFolder(folders, parent, hops) : folders.real(parent);
  if (folder === null) return null;
  const name = nameOf(path);
  const kind = folders.entries(folder)?.get(name);
  if (!kind) return null;
  const real = folder === parent ? path : childOf(folder, name);
  if (kind !== 'symlink') return { path: real, kind };
  const target = folders.linkTarget(real);
  return target === '' || target[0] === '/' ? null : locate(folders, joinPath(folder, target), hops + 1);
}

export function realFolder(folders: Folders, path: string, hops = 0): string | null {
  if (path === ROOT) return ROOT;
  const found = locate(folders, path, hops);
  return found?.kind === 'directory' ? found.path : null;
}
