// Where Expo CLI resolves a package from somewhere other than its importer.
import { KNOWN_DEPENDENCIES } from '@/lib/install/declared';
import { installOf, isLeftToLockfile, lockOf } from '@/lib/install/install';
import { nearestCopy } from '@/lib/install/installed';
import { isRecord, readManifest } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import { resolveWithMetro } from '../resolver/chain';
import { attempted, type Context } from '../resolver/context';
import type { Outcome } from '../resolver/outcome';
import { splitSpecifier } from '../resolver/specifiers';

const SINGLE_COPIES = new Set(['react', 'react-dom', 'react-native', 'expo']);

export function resolveSingleCopy(context: Context, specifier: string): Outcome | null {
  const { root, setup } = context.project;
  if (!setup.singleCopies || !SINGLE_COPIES.has(splitSpecifier(specifier).name)) return null;
  const outcome = resolveWithMetro({ ...context, trace: null }, root, specifier);
  return outcome && attempted(context, 'autolinkingModuleResolution', outcome, () => '');
}

/** When all else fails, a dependency of expo or expo-router is found from where that is installed. */
export function resolveExpoFallback(context: Context, specifier: string): Outcome | null {
  const { view, root, setup } = context.project;
  for (const framework of setup.expoFallback ? ['expo', 'expo-router'] : []) {
    const copy = isLeftToLockfile(view, root, framework) ? null : nearestCopy(view, root, framework);
    const outcome = copy && resolveWithMetro({ ...context, trace: null }, copy.path, specifier);
    if (!outcome || !dependenciesOf(view, framework, copy).includes(splitSpecifier(specifier).name)) continue;
    return attempted(context, `Dependencies of ${framework}`, outcome, () => '');
  }
  return null;
}

function dependenciesOf(view: RepoView, name: string, copy: { holder: string; path: string }): readonly string[] {
  const manifest = readManifest(view, copy.path);
  if (manifest) {
    const { peerDependenciesMeta: meta } = manifest.json;
    const isOptional = (peer: string) => !isRecord(meta) || (isRecord(meta[peer]) && meta[peer].optional === true);
    return [...Object.keys(manifest.dependencies), ...Object.keys(manifest.peerDependencies).filter(isOptional)];
  }
  const install = installOf(view, copy.holder);
  // Lockfiles list required peers among the dependencies, and the fallback leaves those out.
  const locked =
    install &&
    lockOf(view, install)
      .needs.get(name)
      ?.filter((each) => !SINGLE_COPIES.has(each));
  return locked ?? KNOWN_DEPENDENCIES.get(name) ?? [];
}
