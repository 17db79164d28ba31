// From a package to one of its files: through `exports` or `imports`, else by the path itself.
import { virtualPath } from '@/lib/install/virtual-path';
import { isInside, joinPath, relativeTo } from '@/lib/repo/paths';
import { isOutside } from '@/lib/sandbox/mount';
import type { Resolution } from '../types';
import { traced, type Context } from './context';
import { scopeAround, type Scope } from './package-scope';
import { EMPTY, fileOf, UNRESOLVED } from './resolution';
import { isAsset, redirectPath, resolveAsset, resolvePath, resolveUnbuilt } from './resolve-path';
import { pathFrom, splitSpecifier } from './specifiers';
import { matchSubpath } from './subpath-map';

/** A bare specifier, in one node_modules or one of `nodeModulesPaths`. */
export function resolveInModules(context: Context, modules: string, specifier: string): Resolution | null {
  const folder = pathFrom(modules, splitSpecifier(specifier).name);
  return resolvePackage(context, folder, pathFrom(modules, specifier), true);
}

/** @param path The package's folder with the subpath appended. */
export function resolvePackage(context: Context, folder: string, path: string, inModules: boolean): Resolution | null {
  const { view, files } = context.project;
  if (isOutside(path)) return resolvePath(context, path);
  const virtual = virtualPath(view, path.replace(/\/$/, ''));
  if (virtual) {
    const realFolder = virtualPath(view, folder)?.path ?? folder;
    return files.through(virtual, (real) => resolvePackage(context, realFolder, real, inModules));
  }

  const { options } = context;
  const exporter = exporterOf(context, folder, path, inModules);
  const tablesComeLast = exporter !== null && options.unstable_applyBrowserSpecAfterExports;
  const closest = scopeAround(context, path);
  const candidate = tablesComeLast ? path : redirectPath(closest, path);
  if (candidate === false) return EMPTY;

  const subpath = exporter && subpathOf(exporter, candidate);
  const target = exporter && subpath && matchSubpath(context, exporter.fields.exports, subpath);
  const resolution = (target ? resolveExport(context, exporter, target) : null) ?? resolvePath(context, candidate);
  if (resolution && resolution.kind !== 'unresolved') return resolution;

  // The file may be build output that is not there yet.
  if (target) return resolveUnbuilt(context, exporter.root, joinPath(exporter.root, target), true) ?? resolution;
  return resolution ?? (closest && !exporter ? resolveUnbuilt(context, closest.root, candidate, false) : null);
}

/** The package whose `exports` apply, if any do. Older Metro takes the closest to the path, even a nested one. */
function exporterOf(context: Context, folder: string, path: string, inModules: boolean): Scope | null {
  const { unstable_enablePackageExports: isEnabled, unstable_resolveExportsFromPackageRoot } = context.options;
  if (!isEnabled) return null;
  let scope = scopeAround(context, path);
  if (unstable_resolveExportsFromPackageRoot) {
    const outer = scopeAround(context, folder);
    if (outer?.root === folder && isInside(folder, path)) scope = outer;
    else if (inModules) return null;
  }
  return scope?.fields.exports ? scope : null;
}

function subpathOf({ root }: Scope, path: string): string {
  return path === root ? '.' : `./${relativeTo(root, path)}`;
}

/** A specifier that starts with "#", through the `imports` field of the importer's package. */
export function resolveSubpathImport(context: Context, scope: Scope | null, specifier: string): Resolution | null {
  if (!scope?.fields.imports) return UNRESOLVED;
  const target = matchSubpath(context, scope.fields.imports, specifier);
  return target === null ? null : resolveTarget(context, scope, target);
}

/** A package that imports itself by name, through its own `exports`. */
export function resolveSelfReference(context: Context, scope: Scope | null, specifier: string): Resolution | null {
  const { name, subpath } = splitSpecifier(specifier);
  const isEnabled = context.project.setup.features.selfReference && context.options.unstable_enablePackageExports;
  if (!isEnabled || scope?.fields.name !== name || !scope.fields.exports) return null;
  const target = matchSubpath(context, scope.fields.exports, `.${subpath}`);
  const resolution = target === null ? null : resolveExport(context, scope, target);
  return resolution && traced(context, 'package.json exports', resolution);
}

function resolveExport(context: Context, scope: Scope, target: string): Resolution | null {
  const resolution = resolveTarget(context, scope, target);
  const file = fileOf(resolution);
  if (file === null || isAsset(context, file) || !context.options.unstable_applyBrowserSpecAfterExports)
    return resolution;
  const redirected = redirectPath(scopeAround(context, file), file);
  if (redirected === false) return EMPTY;
  const replacement = redirected === file ? null : resolvePath(context, redirected);
  return replacement && replacement.kind !== 'unresolved' ? replacement : resolution;
}

/** A target names its file exactly: no extension or platform is added. */
function resolveTarget(context: Context, scope: Scope, target: string): Resolution | null {
  const path = joinPath(scope.root, target);
  const asset = isAsset(context, path) ? resolveAsset(context, path) : null;
  return asset ?? context.project.files.file(path);
}
