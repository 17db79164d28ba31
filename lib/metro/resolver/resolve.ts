// Where an import leads. The steps are numbered as in docs/resolution.md, and the first to find something wins.
import { parentOf } from '@/lib/repo/paths';
import { rewriteWithBabel } from '../mechanisms/babel-alias';
import { resolveExpoAlias } from '../mechanisms/expo-alias';
import { resolveAutolinked } from '../mechanisms/expo-autolinking';
import { resolveExpoFallback } from '../mechanisms/expo-fallback';
import { resolveExtraNodeModule } from '../mechanisms/extra-node-modules';
import { resolveNodeModules } from '../mechanisms/node-modules';
import { applyPackageField } from '../mechanisms/package-field';
import { callResolveRequest } from '../mechanisms/resolve-request';
import { resolveTsconfigPaths } from '../mechanisms/tsconfig-paths';
import type { Resolution } from '../types';
import { traced, type Context, type Resolvers } from './context';
import { orderDependence } from './order-dependence';
import { scopeAround } from './package-scope';
import { unknown, unknownIn, UNRESOLVED } from './resolution';
import { resolveSelfReference, resolveSubpathImport } from './resolve-package';
import { resolvePath } from './resolve-path';
import { isPath, pathFrom } from './specifiers';

export const UNCACHED: Resolvers = { callResolveRequest, resolveWithCli, resolveWithMetro };

export function resolve(context: Context, importer: string, specifier: string): Resolution {
  // 1. Babel may rewrite the specifier before Metro sees it.
  const { to } = rewriteWithBabel(context, importer, specifier);
  const resolution = typeof to === 'string' ? resolveWithConfig(context, importer, to) : traced(context, 'Babel', to);

  // With a config that could not be evaluated, only the repository's own files can be trusted.
  const { unreadable } = context.project.setup;
  if (unreadable && resolution?.kind !== 'file') return traced(context, 'Config', unknown(unreadable));
  return resolution ?? UNRESOLVED;
}

function resolveWithConfig(context: Context, importer: string, specifier: string): Resolution | null {
  const { project, resolvers } = context;
  if (!project.setup.settings.hasResolveRequest) return resolvers.resolveWithCli(context, importer, specifier);

  // 2. The config's resolveRequest. The steps below are its `context.resolveRequest`.
  const { resolution, readsImporter } = resolvers.callResolveRequest(context, importer, specifier);
  const conflict = readsImporter ? orderDependence(context, importer, specifier) : null;
  return conflict ?? resolution;
}

/** React Native CLI leaves all to Metro. Expo CLI has resolvers of its own around it. */
function resolveWithCli(context: Context, importer: string, specifier: string): Resolution | null {
  if (context.project.cli !== 'expo' || isPath(specifier)) return resolveWithMetro(context, importer, specifier);
  return (
    resolveTsconfigPaths(context, importer, specifier) ?? // 3
    resolveExpoAlias(context, importer, specifier) ?? // 4
    resolveAutolinked(context, importer, specifier) ?? // 5
    resolveWithMetro(context, importer, specifier) ?? // 6 to 11
    resolveExpoFallback(context, importer, specifier) // 12
  );
}

function resolveWithMetro(context: Context, importer: string, specifier: string): Resolution | null {
  const folder = parentOf(importer);
  const fromPackage = unknownIn(specifier, 'the config');
  if (fromPackage) return traced(context, 'Path', fromPackage);

  // 6. A relative or absolute path.
  if (isPath(specifier)) {
    const path = pathFrom(folder, specifier);
    return traced(context, 'Path', resolvePath(context, path), () => `Metro sees no file or folder at ${path}.`);
  }

  // 7. The importer's package.json: `imports`, then the `react-native` and `browser` tables.
  const scope = scopeAround(context, importer);
  const imported = specifier.startsWith('#') ? resolveSubpathImport(context, scope, specifier) : null;
  if (imported) return traced(context, 'package.json imports', imported);
  const name = applyPackageField(context, scope, specifier);
  if (typeof name !== 'string') return name;

  return (
    resolveSelfReference(context, scope, name) ?? // 8
    resolveNodeModules(context, folder, name) ?? // 9 and 10
    resolveExtraNodeModule(context, folder, name) // 11
  );
}
