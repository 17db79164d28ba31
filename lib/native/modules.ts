// Native modules and views whose source is in the repository.
import { readManifest } from '@/lib/repo/manifest';
import { childOf, extensionOf, isInside, parentOf, relativeTo, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Site } from '@/lib/status/finding';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import { isApp, localPackageFolder } from './local-packages';
import { classModules, nameInSpec } from './sources/class-modules';
import { cppModules } from './sources/cpp';
import { objectiveCModules, type Declared } from './sources/objective-c';

export interface RepoModule {
  /** As JavaScript asks for it. */
  name: string;
  kind: 'module' | 'view';
  framework: 'react-native' | 'expo';
  platforms: Platform[];
  sites: Site[];
  /** Set when it sits in a package of the repository that an app depends on. */
  packageFolder: string | null;
}

const EXTENSIONS = ['.m', '.mm', '.swift', '.java', '.kt', '.cpp'];
const NOT_SHIPPED =
  /^(?:node_modules|Pods|Carthage|DerivedData|build|__\w+__|e2e|detox|tests?|\w+Tests?|examples?|\w+Example|example-\w+)$/;

/** Whether a file could declare a module that ships. Pods, build output, tests and example apps do not. */
export function isNativeSource(path: string): boolean {
  if (!EXTENSIONS.includes(extensionOf(path))) return false;
  // Below java/ the folders spell a package name, and com.example is a common one.
  const folders = parentOf(path).replace(/(^|\/)(?:java|kotlin|com)\/.*/, '');
  return !folders.split('/').some((folder) => NOT_SHIPPED.test(folder));
}

/** `packageFolder` is null here: only the apps can say which packages they depend on. */
export function modulesInFile(view: RepoView, path: string): RepoModule[] {
  const compute = (): RepoModule[] => {
    return declaredIn(view, path).map(({ name, kind, line, expo }) => ({
      // React Native drops these prefixes from the names of modules, and keeps them for views.
      name: kind === 'module' && !expo ? name.replace(/^(?:RCT|RK)\B/, '') : name,
      kind,
      framework: expo ? 'expo' : 'react-native',
      platforms: platformsOfSource(path),
      sites: [{ file: path, line }],
      packageFolder: null,
    }));
  };
  return view.memo(`native:modules-in:${path}`, compute, { byValue: true });
}

function declaredIn(view: RepoView, path: string): (Declared & { expo: boolean })[] {
  const extension = extensionOf(path);
  if (extension === '.m' || extension === '.mm')
    return (view.derive('native-objective-c', path, objectiveCModules) ?? []).map((each) => ({ ...each, expo: false }));
  if (extension !== '.cpp') return classModules(view, path);
  return (view.derive('native-cpp', path, cppModules) ?? []).map(({ spec, line }) => ({
    name: nameInSpec(view, path, `${spec}Spec`) ?? spec,
    kind: 'module',
    line,
    expo: false,
  }));
}

/** C++ outside both native folders is taken to serve both. */
export function platformsOfSource(path: string): Platform[] {
  const extension = extensionOf(path);
  if (extension !== '.cpp') return [['.java', '.kt'].includes(extension) ? 'android' : 'ios'];
  const platform = PLATFORMS.find((each) => path.split('/').includes(each));
  return platform ? [platform] : [...PLATFORMS];
}

/** Sorted by name. A module's iOS and Android halves are one entry. */
export function repoModules(view: RepoView, appRoots: string[]): RepoModule[] {
  const roots = [...new Set(appRoots)];
  const compute = (): RepoModule[] => {
    const merged = new Map<string, RepoModule>();
    for (const { path, packageFolder } of shippedSources(view, roots)) {
      for (const found of modulesInFile(view, path)) {
        const key = [found.name, found.framework, packageFolder].join('\0');
        const known = merged.get(key) ?? { ...found, platforms: [], sites: [], packageFolder };
        const platforms = PLATFORMS.filter((each) => known.platforms.includes(each) || found.platforms.includes(each));
        merged.set(key, { ...known, platforms, sites: [...known.sites, ...found.sites] });
      }
    }
    return [...merged.keys()].sort().map((key) => merged.get(key)!);
  };
  return view.memo(`native:modules:${roots.join('\0')}`, compute, { byValue: true });
}

function shippedSources(view: RepoView, roots: string[]): { path: string; packageFolder: string | null }[] {
  const packages = dependedOnFolders(view, roots);
  const owners = [...packages, ...roots].sort((a, b) => (b === ROOT ? -1 : a === ROOT ? 1 : b.length - a.length));
  const otherApps = view
    .filesNamed('package.json')
    .map(parentOf)
    .filter((folder) => !owners.includes(folder) && isApp(view, folder));
  return EXTENSIONS.flatMap((extension) => view.filesWithExtension(extension)).flatMap((path) => {
    const owner = owners.find((folder) => isInside(folder, path));
    if (owner === undefined || !isNativeSource(owner === ROOT ? path : relativeTo(owner, path))) return [];
    if (otherApps.some((app) => isInside(owner, app) && isInside(app, path))) return [];
    return { path, packageFolder: packages.includes(owner) ? owner : null };
  });
}

function dependedOnFolders(view: RepoView, roots: string[]): string[] {
  const compute = (): string[] => {
    const folders = roots.flatMap((root) =>
      Object.keys(readManifest(view, root)?.installs ?? {}).flatMap(
        (name) => localPackageFolder(view, root, name) ?? [],
      ),
    );
    const isPackage = (folder: string): boolean => view.kind(childOf(folder, 'package.json')) === 'file';
    return [...new Set(folders)].filter((folder) => !roots.includes(folder) && isPackage(folder)).sort();
  };
  return view.memo(`native:local-dependencies:${roots.join('\0')}`, compute, { byValue: true });
}
