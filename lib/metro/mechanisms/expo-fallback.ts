// When all else fails, Expo CLI looks for a dependency of expo or expo-router from where that is installed.
// Some SDKs then try the importer's own package.
import { lockedDependencies } from '@/lib/install/dependencies';
import { isRecord, readManifest } from '@/lib/repo/manifest';
import { childOf, parentOf } from '@/lib/repo/paths';
import { mounted } from '@/lib/sandbox/mount';
import { traced, type Context } from '../resolver/context';
import { scopeAround } from '../resolver/package-scope';
import { fileOf } from '../resolver/resolution';
import { splitSpecifier } from '../resolver/specifiers';
import type { Resolution } from '../types';

/** Lockfiles list these required peers among the dependencies, and the fallback leaves them out. */
const REQUIRED_PEERS = new Set(['react', 'react-dom', 'react-native', 'expo']);

export function resolveExpoFallback(context: Context, importer: string, specifier: string): Resolution | null {
  const { project, options, resolvers } = context;
  if (!project.setup.features.fallsBackOnExpo) return null;
  const untraced = { ...context, trace: undefined };
  const withoutPaths = { ...untraced, options: { ...options, nodeModulesPaths: [] } };
  for (const framework of ['expo', 'expo-router']) {
    const fromApp = resolvers.resolveWithMetro(
      untraced,
      childOf(project.root, 'index.js'),
      `${framework}/package.json`,
    );
    const manifest = fileOf(fromApp);
    if (manifest === null) continue;
    if (!dependenciesOf(context, parentOf(manifest)).includes(splitSpecifier(specifier).name)) continue;
    const resolution = resolvers.resolveWithMetro(withoutPaths, manifest, specifier);
    return resolution && traced(context, `Dependencies of ${framework}`, resolution);
  }
  const resolution = resolveOwnPackage(withoutPaths, importer, specifier);
  return resolution && traced(context, "The importer's own package", resolution);
}

function resolveOwnPackage(context: Context, importer: string, specifier: string): Resolution | null {
  const { fallsBackOnSelf, selfReference } = context.project.setup.features;
  if (!fallsBackOnSelf || selfReference) return null;
  const { name } = splitSpecifier(specifier);
  const scope = scopeAround(context, importer);
  if (scope?.fields.name !== name) return null;
  const options = { ...context.options, extraNodeModules: new Map([[name, mounted(scope.root)]]) };
  return context.resolvers.resolveWithMetro({ ...context, options }, importer, specifier);
}

function dependenciesOf({ project: { view } }: Context, folder: string): readonly string[] {
  const manifest = readManifest(view, folder);
  if (!manifest) return lockedDependencies(view, folder).filter((name) => !REQUIRED_PEERS.has(name));
  const { peerDependenciesMeta: meta } = manifest.json;
  const isOptional = (peer: string) => !isRecord(meta) || (isRecord(meta[peer]) && meta[peer].optional === true);
  return [...Object.keys(manifest.dependencies), ...Object.keys(manifest.peerDependencies).filter(isOptional)];
}
