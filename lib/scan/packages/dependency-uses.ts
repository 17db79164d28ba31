// Uses inside JavaScript dependencies. One counts while app code imports that dependency.
import { PLATFORMS } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import { dependentsOf, type Dependent } from './dependents';
import { appsOf } from './mentions';
import { usesOf, type FoundUse } from './uses';

export function dependencyUsesOf(analysis: Analysis, name: string): FoundUse[] {
  const byName = new Map<string, Dependent>();
  // The Expo app comes first, so its copy of a dependency is the one that is judged.
  for (const dependent of appsOf(analysis).flatMap((app) => dependentsOf(analysis.view, app, name))) {
    if (!byName.has(dependent.name)) byName.set(dependent.name, dependent);
  }
  return [...byName.values()].flatMap(({ name: via, ...site }): FoundUse[] => {
    const imports = usesOf(analysis, via).filter((use) => !use.stray && !isShimmed(analysis, use));
    if (imports.length === 0) return [];
    const bundles = imports.reduce((all, use) => all | use.bundles, 0);
    const loaded = PLATFORMS.filter((platform) => imports.some((use) => use.loaded.includes(platform)));
    return [{ ...site, via, bundles, loaded, stray: false }];
  });
}

/** A dependency that is itself sent to a shim brings none of its imports along. */
function isShimmed({ bundler }: Analysis, { file, specifier, loaded }: FoundUse): boolean {
  const landings = loaded.map((platform) => bundler?.resolve(file, specifier, platform).kind);
  return landings.length > 0 && landings.every((kind) => kind === 'file' || kind === 'empty');
}
