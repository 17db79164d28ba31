import { realNameOf } from '@/lib/install/installed';
import { packageOnPath } from '@/lib/install/virtual-path';
import { inNodeModules } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { unknownSource } from '@/lib/sandbox/unknown';
import type { Resolution } from '../types';

// A step that returns null found nothing, and Metro goes on to the next. UNRESOLVED fails the build at once.
export const UNRESOLVED: Resolution = { kind: 'unresolved' };
export const EMPTY: Resolution = { kind: 'empty' };

export function unknown(because: string): Resolution {
  return { kind: 'unknown', because };
}

/** Null unless the value came from a package, which is not run. */
export function unknownIn(value: unknown, setting: string): Resolution | null {
  const source = unknownSource(value);
  if (source === null) return null;
  return { kind: 'unknown', because: `${setting} takes a value from ${source}, which is not run`, source };
}

export function resolvedTo(view: RepoView, file: string): Resolution {
  if (!inNodeModules(file)) return { kind: 'file', path: file };
  if (file.endsWith('metro-runtime/src/modules/empty-module.js')) return EMPTY;
  const installed = packageOnPath(file);
  if (!installed) return UNRESOLVED;
  const name = realNameOf(view, installed.folder) ?? installed.name;
  return { kind: 'package', name, path: installed.folder, file };
}

/** The file that goes in the bundle, if there is one. */
export function fileOf(resolution: Resolution | null): string | null {
  if (resolution?.kind === 'file') return resolution.path;
  return resolution?.kind === 'package' ? resolution.file : null;
}

export function isResolved(resolution: Resolution | null): boolean {
  return resolution?.kind === 'empty' || fileOf(resolution) !== null;
}
