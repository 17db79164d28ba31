// What `context.resolveRequest` does: Metro's own algorithm, and Expo CLI's resolvers around it.
import { parentOf } from '@/lib/repo/paths';
import { resolveExpoAlias } from '../mechanisms/expo-alias';
import { resolveExpoFallback, resolveSingleCopy } from '../mechanisms/expo-fallback';
import { hasRelativeTarget, resolveExtraNodeModule } from '../mechanisms/extra-node-modules';
import { lookupStart, resolveNodeModules } from '../mechanisms/node-modules';
import { applyPackageField } from '../mechanisms/package-field';
import { resolveTsconfigPaths } from '../mechanisms/tsconfig-paths';
import { attempted, remembered, type Context } from './context';
import { unknownIn, type Outcome } from './outcome';
import { scopeOf } from './package-scope';
import { resolveSubpathImport } from './resolve-package';
import { resolvePath } from './resolve-path';
import { isPath, pathFrom } from './specifiers';

export function resolveWithCli(context: Context, importer: string, specifier: string): Outcome | null {
  const folder = parentOf(importer);
  if (isPath(specifier)) return resolveWithMetro(context, folder, specifier);
  // Folders with the same node_modules and package.json above them share an answer, unless a target is relative.
  const start = hasRelativeTarget(context, specifier) ? folder : lookupStart(context.project.view, folder);
  return remembered(context, `${start}\0${specifier}`, (current) => {
    if (current.project.cli !== 'expo') return resolveWithMetro(current, start, specifier);
    return (
      resolveTsconfigPaths(current, start, specifier) ??
      resolveExpoAlias(current, start, specifier) ??
      resolveSingleCopy(current, specifier) ??
      resolveWithMetro(current, start, specifier) ??
      resolveExpoFallback(current, specifier)
    );
  });
}

export function resolveWithMetro(context: Context, folder: string, specifier: string): Outcome | null {
  const fromPackage = specifier.includes('\uE000') && unknownIn(specifier, 'the config');
  if (fromPackage) return attempted(context, 'Path', fromPackage, () => '');
  if (isPath(specifier)) {
    const path = pathFrom(folder, specifier);
    return attempted(context, 'Path', resolvePath(context, path), () => `Metro sees no file or folder at ${path}.`);
  }
  const scope = scopeOf(context, folder);
  if (specifier[0] === '#') {
    const imported = scope?.fields.imports ? resolveSubpathImport(context, scope, specifier) : null;
    if (imported) return attempted(context, 'package.json imports', imported, () => '');
  }
  const name = applyPackageField(context, scope, specifier);
  if (typeof name !== 'string') return name;
  return resolveNodeModules(context, folder, name) ?? resolveExtraNodeModule(context, folder, name);
}
