// The `react-native` and `browser` tables in the package.json around an importer.
import { childOf, joinPath, parentOf } from '@/lib/repo/paths';
import { resolveWithMetro } from '../resolver/chain';
import { attempted, contextOf, type Context } from '../resolver/context';
import { EMPTY, unknown, type Outcome } from '../resolver/outcome';
import { replacementOf, scopeOf, type Scope } from '../resolver/package-scope';
import { isPath } from '../resolver/specifiers';
import type { Mechanism } from './mechanism';

/** The specifier to go on with, or the end of the search. */
export function applyPackageField(context: Context, scope: Scope | null, specifier: string): string | Outcome | null {
  const replacement = scope ? replacementOf(scope.fields, specifier) : undefined;
  if (!scope || replacement === undefined) return specifier;
  const file = childOf(scope.root, 'package.json');
  if (replacement === false) return attempted(context, file, EMPTY, () => '');
  if (!isPath(replacement)) {
    context.trace?.push({ outcome: 'rewrote', title: file, detail: `Replaces ${specifier} with ${replacement}.` });
    return replacement;
  }
  // Metro looks for "node_modules/" in the importer's absolute path to find the package, and outside one it ends up
  // at whichever folder the thirteenth character falls in.
  context.project.report({
    code: 'package-field-relative-target',
    severity: 'warning',
    message: `This maps ${specifier} to a relative path. Outside node_modules, Metro resolves such a path against a folder that depends on where the repository is checked out.`,
    file,
    fix: `Redirect ${specifier} with resolveRequest in the Metro config instead.`,
  });
  return attempted(
    context,
    file,
    unknown(`Metro reads the relative path in ${file} differently on each machine`),
    () => '',
  );
}

export const packageField: Mechanism = {
  name: 'package-field',
  keys: (project) => scopeOf(contextOf(project, null), project.root)?.fields.replacements?.keys() ?? [],
  aim(context, importer, specifier) {
    const folder = parentOf(importer);
    const scope = scopeOf(context, folder);
    const replacement = scope ? replacementOf(scope.fields, specifier) : undefined;
    if (!scope || replacement === undefined) return null;
    const file = childOf(scope.root, 'package.json');
    if (replacement === false) return { outcome: EMPTY, file };
    const target = isPath(replacement) ? { path: joinPath(scope.root, replacement) } : { specifier: replacement };
    return { target, outcome: resolveWithMetro(context, folder, specifier), file };
  },
};
