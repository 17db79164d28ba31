// When all else fails, Expo CLI looks for a dependency of expo or expo-router from where that is installed.
import { lockedDependencies } from '@/lib/install/dependencies';
import { isRecord, readManifest } from '@/lib/repo/manifest';
import { childOf, parentOf } from '@/lib/repo/paths';
import { traced, type Context } from '../resolver/context';
import { fileOf } from '../resolver/resolution';
import { splitSpecifier } from '../resolver/specifiers';
import type { Resolution } from '../types';

/** Lockfiles list these required peers among the dependencies, and the fallback leaves them out. */
const REQUIRED_PEERS = new Set(['react', 'react-dom', 'react-native', 'expo']);

export function resolveExpoFallback(context: Context, specifier: string): Resolution | null {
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
  return null;
}

function dependenciesOf({ project: { view } }: Context, folder: string): readonly string[] {
  const manifest = readManifest(view, folder);
  if (!manifest) return lockedDependencies(view, folder).filter((name) => !REQUIRED_PEERS.has(name));
  const { peerDependenciesMeta: meta } = manifest.json;
  const isOptional = (peer: string) => !isRecord(meta) || (isRecord(meta[peer]) && meta[peer].optional === true);
  return [...Object.keys(manifest.dependencies), ...Object.keys(manifest.peerDependencies).filter(isOptional)];
}
