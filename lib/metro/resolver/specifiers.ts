// These run for every import, so the common shapes avoid node:path.
import { childOf, isInside, joinPath, parentOf, ROOT } from '@/lib/repo/paths';
import { isOutside, unmounted } from '@/lib/sandbox/mount';

const RELATIVE = /^\.\.?(?:\/|$)/;
const IRREGULAR = /^$|^\.|\/\.|\/\/|^\/|\/$/;

export function isRelative(specifier: string): boolean {
  return specifier[0] === '.' && RELATIVE.test(specifier);
}

export function isPath(specifier: string): boolean {
  return specifier[0] === '/' || isRelative(specifier);
}

/** The repository's path for a relative or absolute specifier. A trailing slash stays: it rules out a file. */
export function pathFrom(folder: string, specifier: string): string {
  let base = folder;
  let at = specifier.startsWith('./') ? 2 : 0;
  for (; base !== ROOT && base[0] !== '.' && specifier.startsWith('../', at); at += 3) base = parentOf(base);
  const rest = specifier.slice(at);
  if (!IRREGULAR.test(rest)) return childOf(base, rest);
  const path = specifier[0] === '/' ? unmounted(specifier) : joinPath(folder, specifier);
  return specifier.endsWith('/') ? `${path}/` : path;
}

/** The relative specifier that leads from `folder` to `path`. */
export function specifierTo(folder: string, path: string): string {
  let base = folder;
  let up = '';
  for (; base !== ROOT && (isOutside(path) || !isInside(base, path)); base = parentOf(base)) up += '../';
  const rest = path === base ? '' : base === ROOT ? path : path.slice(base.length + 1);
  return (up || './') + rest;
}

/** Splits a bare specifier as Metro does. The subpath is empty or starts with a slash. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const first = specifier.indexOf('/');
  const end = specifier[0] === '@' && first !== -1 ? specifier.indexOf('/', first + 1) : first;
  return end === -1
    ? { name: specifier, subpath: '' }
    : { name: specifier.slice(0, end), subpath: specifier.slice(end) };
}
