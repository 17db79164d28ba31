// From a candidate folder for a bare specifier to a file: the package's `exports` first, then the path itself.
import { virtualPath } from '@/lib/install/virtual-path';
import { joinPath, relativeTo } from '@/lib/repo/paths';
import { isOutside } from '@/lib/sandbox/mount';
import { remembered, type Context } from './context';
import { EMPTY, type Outcome } from './outcome';
import { scopeAround, type Scope } from './package-scope';
import { isAsset, redirectPath, resolveAsset, resolvePath, sourceOf, unbuilt } from './resolve-path';
import { matchSubpath } from './subpath-map';

export function resolvePackage(context: Context, path: string): Outcome | null {
  return remembered(context, `package:${path}`, (current) => {
    if (isOutside(path)) return resolvePath(current, path);
    const virtual = virtualPath(current.project.view, path.replace(/\/$/, ''));
    if (virtual) return current.project.files.through(virtual, (real) => resolvePackage(current, real));
    const scope = scopeAround(current, path);
    const candidate = redirectPath(scope, path);
    if (candidate === false) return EMPTY;
    if (!scope?.fields.exports || !current.options.unstable_enablePackageExports)
      return resolvePath(current, candidate) ?? (scope && sourceOf(current, scope.root, candidate));
    const subpath = candidate === scope.root ? '.' : `./${relativeTo(scope.root, candidate)}`;
    const target = matchSubpath(current, scope.fields.exports, subpath);
    const outcome = fileOf(current, scope, target) ?? resolvePath(current, candidate);
    if (!target || (outcome && outcome.type !== 'broken')) return outcome;
    const source = sourceOf(current, scope.root, joinPath(scope.root, target));
    return source ?? (scope.fields.isBuilt ? unbuilt(current, scope.root) : null) ?? outcome;
  });
}

/** A specifier that starts with "#", through the `imports` field of the importer's package. */
export function resolveSubpathImport(context: Context, scope: Scope, specifier: string): Outcome | null {
  return fileOf(context, scope, matchSubpath(context, scope.fields.imports, specifier));
}

function fileOf(context: Context, scope: Scope, target: string | null): Outcome | null {
  if (target === null) return null;
  const path = joinPath(scope.root, target);
  return (isAsset(context, path) ? resolveAsset(context, path) : null) ?? context.project.files.file(path);
}
