// The `react-native` and `browser` tables in the package.json around an importer.
import { childOf, joinPath } from '@/lib/repo/paths';
import { traced, type Context } from '../resolver/context';
import { packageFields, replacementOf, scopeAround, type Scope } from '../resolver/package-scope';
import { EMPTY, unknown, UNRESOLVED } from '../resolver/resolution';
import { resolvePath } from '../resolver/resolve-path';
import { isPath, isRelative } from '../resolver/specifiers';
import type { Resolution } from '../types';
import type { Mechanism } from './mechanism';

/** The specifier to go on with, or the end of the search. */
export function applyPackageField(
  context: Context,
  scope: Scope | null,
  specifier: string,
): string | Resolution | null {
  const replacement = scope ? replacementOf(scope.fields, specifier) : undefined;
  if (!scope || replacement === undefined) return specifier;
  const file = childOf(scope.root, 'package.json');
  if (replacement === false) return traced(context, file, EMPTY);
  if (!isPath(replacement)) {
    context.trace?.push({ outcome: 'rewrote', title: file, detail: `Replaces ${specifier} with ${replacement}.` });
    return replacement;
  }
  if (context.project.setup.features.tableTargetsFromPackage) {
    const path = joinPath(scope.root, replacement);
    const resolution = isRelative(replacement) ? resolvePath(context, path) : UNRESOLVED;
    return traced(context, file, resolution, () => `Metro sees no file or folder at ${path}.`);
  }
  // Older Metro finds the package by looking for "node_modules/" in the importer's absolute path.
  context.project.report({
    code: 'package-field-relative-target',
    severity: 'warning',
    message: `This maps ${specifier} to a relative path. Outside node_modules, Metro before 0.85 resolves such a path against a folder that depends on where the repository is checked out.`,
    file,
    fix: `Redirect ${specifier} with resolveRequest in the Metro config instead.`,
  });
  return traced(context, file, unknown(`Metro reads the relative path in ${file} differently on each machine`));
}

export const packageField: Mechanism = {
  name: 'package-field',
  keys: ({ view, root, setup }) => packageFields(view, root, setup.settings.mainFields).replacements?.keys() ?? [],
  match(context, importer, specifier) {
    const scope = scopeAround(context, importer);
    const replacement = scope ? replacementOf(scope.fields, specifier) : undefined;
    if (!scope || replacement === undefined) return null;
    const file = childOf(scope.root, 'package.json');
    if (replacement === false) return { resolution: EMPTY, file };
    const target = isPath(replacement) ? { path: joinPath(scope.root, replacement) } : { specifier: replacement };
    return { target, resolution: context.resolvers.resolveWithMetro(context, importer, specifier), file };
  },
};
