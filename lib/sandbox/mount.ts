// Configs work with absolute paths. They see the repository at one fixed place, so results do not depend on the machine.
import { posix } from 'node:path';
import { ROOT } from '@/lib/repo/paths';

export const MOUNT = '/checkout';

export function mounted(path: string): string {
  return path === ROOT ? MOUNT : `${MOUNT}/${path}`;
}

/** The repository's path for an absolute one. It starts with ".." when that lies outside. */
export function unmounted(absolute: string): string {
  return posix.relative(MOUNT, posix.resolve('/', absolute)) || ROOT;
}

export function isOutside(path: string): boolean {
  return path === '..' || path.startsWith('../');
}
