// The search of node_modules up the importer's folders, then of `nodeModulesPaths`.
import { virtualPath } from '@/lib/install/virtual-path';
import { childOf, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { isOutside } from '@/lib/sandbox/mount';
import { traced, type Context } from '../resolver/context';
import { holds } from '../resolver/listing';
import { unknownIn } from '../resolver/resolution';
import { resolveInModules } from '../resolver/resolve-package';
import { splitSpecifier } from '../resolver/specifiers';
import type { Resolution } from '../types';
import type { Mechanism } from './mechanism';

/** The nearest folder, from `start` up, that could hold packages. */
export function lookupStart(view: RepoView, start: string): string {
  const find = (folder: string): string => {
    const mayHold = folder === ROOT || holds(view, folder, 'package.json') || holds(view, folder, 'node_modules');
    return mayHold || folder.includes('node_modules') ? folder : lookupStart(view, parentOf(folder));
  };
  return view.family('lookup-start', find)(start);
}

export function resolveNodeModules(context: Context, folder: string, specifier: string): Resolution | null {
  const { options, project } = context;
  const above = options.disableHierarchicalLookup ? [] : modulesAbove(project.view, folder);
  if (options.disableHierarchicalLookup) {
    const detail = "disableHierarchicalLookup is on, so Metro does not look up the importer's folders.";
    context.trace?.push({ outcome: 'skipped', title: 'node_modules', detail });
  }
  for (const modules of new Set([...above, ...options.nodeModulesPaths])) {
    // A node_modules above the repository belongs to one machine, not to the app.
    if (isOutside(modules)) continue;
    const doubt = unknownIn(modules, 'nodeModulesPaths');
    if (doubt) return traced(context, 'nodeModulesPaths', doubt);
    const title = above.includes(modules) ? modules : `nodeModulesPaths: ${modules}`;
    const resolution = resolveInModules(context, modules, specifier);
    if (traced(context, title, resolution, () => whyNot(context, modules, specifier))) return resolution;
  }
  return null;
}

function modulesAbove(view: RepoView, folder: string): string[] {
  const start = lookupStart(view, folder);
  const own = nameOf(start) === 'node_modules' ? start : childOf(start, 'node_modules');
  return start === ROOT ? [own] : [own, ...modulesAbove(view, parentOf(start))];
}

function whyNot({ project: { view, files } }: Context, modules: string, specifier: string): string {
  const { name } = splitSpecifier(specifier);
  const folder = childOf(modules, name);
  const virtual = virtualPath(view, folder);
  if (!virtual && view.kind(folder) !== 'directory') return `${name} is not installed here.`;
  const linked = virtual && !virtual.opaque ? virtual.path : folder;
  const hidden = (virtual && files.hiddenPackage(virtual)) ?? files.hiddenFile(childOf(linked, 'package.json'));
  if (hidden === 'blocked') return `${name} is here, but blockList hides it.`;
  if (hidden === 'unwatched')
    return `${name} is here, but outside projectRoot and watchFolders, so Metro does not see it.`;
  return `${name} is here, but Metro sees no such file in it.`;
}

/** A folder of shims, each named as its package, can stand among `nodeModulesPaths`. */
export const nodeModulesPaths: Mechanism = {
  name: 'nodeModulesPaths',
  keys: () => [],
  match(context, _, specifier) {
    const { name } = splitSpecifier(specifier);
    const hasShim = (folder: string) =>
      nameOf(folder) !== 'node_modules' && !isOutside(folder) && resolveInModules(context, folder, name);
    const folder = context.options.nodeModulesPaths.find(hasShim);
    if (folder === undefined) return null;
    const resolution = resolveInModules(context, folder, specifier);
    return { target: { path: childOf(folder, name) }, resolution, file: context.project.setup.configFile };
  },
};
