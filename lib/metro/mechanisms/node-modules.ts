// The search of node_modules up the importer's folders, then of `nodeModulesPaths`.
import { isLeftToLockfile } from '@/lib/install/install';
import { virtualPath } from '@/lib/install/virtual-path';
import { childOf, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { isOutside } from '@/lib/sandbox/mount';
import { attempted, type Context } from '../resolver/context';
import { holds } from '../resolver/listing';
import { unknownIn, type Outcome } from '../resolver/outcome';
import { resolvePackage } from '../resolver/resolve-package';
import { pathFrom, splitSpecifier } from '../resolver/specifiers';
import type { Mechanism } from './mechanism';

/** The nearest folder, from `folder` up, that could hold packages. */
export function lookupStart(view: RepoView, folder: string): string {
  return lookupStarts(view)(folder);
}

export function lookupStarts(view: RepoView): (folder: string) => string {
  return view.family('lookup-start', (folder) => {
    const mayHold = folder === ROOT || holds(view, folder, 'package.json') || holds(view, folder, 'node_modules');
    return mayHold || folder.includes('node_modules/') ? folder : lookupStart(view, parentOf(folder));
  });
}

export function resolveNodeModules(context: Context, folder: string, specifier: string): Outcome | null {
  const { options, project } = context;
  const searched: string[] = [];
  if (options.disableHierarchicalLookup) {
    const detail = "disableHierarchicalLookup is on, so Metro does not look up the importer's folders.";
    context.trace?.push({ outcome: 'skipped', title: 'node_modules', detail });
  } else {
    for (let at = lookupStart(project.view, folder); ; at = lookupStart(project.view, parentOf(at))) {
      searched.push(nameOf(at) === 'node_modules' ? at : childOf(at, 'node_modules'));
      if (at === ROOT) break;
    }
  }
  for (const modules of new Set([...searched, ...options.nodeModulesPaths])) {
    // A node_modules above the repository belongs to one machine, not to the app.
    if (isOutside(modules)) continue;
    const isModules = options.declaredOnly && nameOf(modules) === 'node_modules';
    if (isModules && isLeftToLockfile(project.view, parentOf(modules), splitSpecifier(specifier).name)) continue;
    const outcome = unknownIn(modules, 'nodeModulesPaths') ?? resolvePackage(context, pathFrom(modules, specifier));
    const title = searched.includes(modules)
      ? modules
      : `nodeModulesPaths${outcome?.type === 'unknown' ? '' : `: ${modules}`}`;
    if (attempted(context, title, outcome, () => whyNot(context, modules, specifier))) return outcome;
  }
  return null;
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
  aim(context, _, specifier) {
    const { name } = splitSpecifier(specifier);
    const folders = context.options.nodeModulesPaths.filter(
      (each) => nameOf(each) !== 'node_modules' && !isOutside(each),
    );
    const folder = folders.find((each) => resolvePackage(context, childOf(each, name)));
    if (folder === undefined) return null;
    const outcome = resolvePackage(context, pathFrom(folder, specifier));
    return { target: { path: childOf(folder, name) }, outcome, file: context.project.setup.configFile };
  },
};
