// Packages that the legacy app's dependencies import, and that their own install would not bring to the bridge.
import { isBuiltin } from 'node:module';
import { isPlatformPackage } from '@/lib/catalog/platform';
import { lockOf } from '@/lib/install/install';
import type { Lock } from '@/lib/install/lock';
import type { Bridge } from './bridge';

/** Libraries for both web and native import it in their native files too, often without declaring it. */
const REACT_DOM = 'react-dom';
const TOOL = /^@(?:babel|types|testing-library)\/|^(?:typescript|jest|expect|eslint|prettier)(?:-|$)|test-renderer$/;

const runsInApp = (name: string): boolean => name === REACT_DOM || !(isPlatformPackage(name) || TOOL.test(name));

/** Those that the legacy app has among its devDependencies, and those that npm gave it unasked. */
export function peersOf({ view, legacy, versions, inWorkspace }: Bridge, names: string[]): string[] {
  const { install, manifest } = legacy;
  const lock = lockOf(view, install);
  // The lockfile says nothing of the SDK's version of a package.
  const reached = reachedFrom(lock, names, (name) => runsInApp(name) && !versions.has(name));
  // The lockfiles of Bun and pnpm are read without telling peers from dependencies.
  const peers = install.manager === 'bun' || install.manager === 'pnpm' ? lock.needs : lock.requiredPeers;
  const wanted = reached.flatMap((name) => peers.get(name) ?? []);

  const isDeclared = (name: string): boolean => name in manifest.installs;
  const dependsOn = (name: string, other: string): boolean =>
    Boolean(lock.needs.get(name)?.includes(other) && !peers.get(name)?.includes(other));
  const isDirectPeer = (peer: string): boolean => names.some((name) => peers.get(name)?.includes(peer));
  // The bridge's .npmrc stops npm from installing peers.
  const wasUnasked = (peer: string): boolean =>
    !inWorkspace &&
    install.manager === 'npm' &&
    lock.versions.has(peer) &&
    (isDirectPeer(peer) || !reached.some((name) => dependsOn(name, peer)));
  const found = wanted.filter((peer) => runsInApp(peer) && (isDeclared(peer) || wasUnasked(peer)));
  return isDeclared(REACT_DOM) ? [...found, REACT_DOM] : found;
}

/**
 * Packages named after Node's modules, such as string_decoder. A library imports one as if it were built in, and gets
 * it because some tool of the legacy app has brought it along. Without an install, it is unknown which are in use.
 */
export function polyfillsOf({ view, legacy, inWorkspace }: Bridge): string[] {
  return inWorkspace ? [] : [...lockOf(view, legacy.install).versions.keys()].filter((name) => isBuiltin(name));
}

function reachedFrom(lock: Lock, names: string[], isFollowed: (name: string) => boolean): string[] {
  const found = new Set(names.filter(isFollowed));
  for (const name of found) for (const next of lock.needs.get(name) ?? []) if (isFollowed(next)) found.add(next);
  return [...found];
}
