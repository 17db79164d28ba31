// Paths in a repository: relative, with forward slashes, and "." for the root.
import { posix } from 'node:path';

export const ROOT = '.';

export function parentOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash === -1 ? ROOT : path.slice(0, slash);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** With its dot, or empty. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot) : '';
}

/** For a `name` that is already normalised. */
export function childOf(folder: string, name: string): string {
  return folder === ROOT ? name : `${folder}/${name}`;
}

/** Normalises. The result starts with ".." when it leaves the repository. */
export function joinPath(...parts: string[]): string {
  return posix.join(...parts).replace(/(.)\/$/, '$1');
}

/** True if `path` is `folder` or lies under it. */
export function isInside(folder: string, path: string): boolean {
  return folder === ROOT || (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/'));
}

export function relativeTo(folder: string, path: string): string {
  return posix.relative(`/${folder}`, `/${path}`) || ROOT;
}

export function inNodeModules(path: string): boolean {
  return path.startsWith('node_modules/') || path.includes('/node_modules/');
}
