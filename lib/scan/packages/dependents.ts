// Which of an app's JavaScript dependencies import a package: from their code where installed, else from the lockfile.
import { isPlatformPackage } from '@/lib/catalog/platform';
import { installOf } from '@/lib/install/install';
import { installedFolder } from '@/lib/install/installed';
import { buildsOnReactNative, lockSummaryOf } from '@/lib/install/lock-summary';
import { packageNameOf, readManifest } from '@/lib/repo/manifest';
import { childOf, inNodeModules, joinPath, parentOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { isSource } from '@/lib/source/parse';
import { looksNonProduction } from '@/lib/source/roles';
import { summaryOf } from '@/lib/source/summary';

export interface Dependent {
  /** The app's own dependency, which imports the package or brings one that does. */
  name: string;
  /** The import. Where the code is not installed, the dependency's manifest stands for it. */
  file: string;
  line: number;
  specifier: string;
  optional: boolean;
}

const NOT_BUNDLED = /^(?:node_modules|android|ios|windows|macos|docs?|\..*)$/;
const MOST_FILES = 2000;

export function dependentsOf(view: RepoView, app: string, name: string): Dependent[] {
  const compute = (): Dependent[] => {
    const install = installOf(view, app);
    if (!install) return [];
    const direct = Object.keys(readManifest(view, app)?.dependencies ?? {}).filter(
      (each) => each !== name && !isPlatformPackage(each),
    );
    const asking = install.onDisk ? null : (askingInLockfile(view, app).get(name) ?? []);
    return direct.flatMap((dependency): Dependent[] => {
      const folder = asking?.includes(dependency) === false ? null : installedFolder(view, app, dependency);
      // A workspace's code is app code, and is read as such.
      if (folder === null || !inNodeModules(folder)) return [];
      if (install.onDisk) return importsIn(view, folder, name).map((found) => ({ name: dependency, ...found }));
      return [{ name: dependency, file: childOf(folder, 'package.json'), line: 1, specifier: name, optional: false }];
    });
  };
  return view.memo(`importing-dependencies:${app}\0${name}`, compute, { byValue: true });
}

/** For each package, the app's dependencies that need it, directly or through others. */
function askingInLockfile(view: RepoView, app: string): ReadonlyMap<string, string[]> {
  return view.memo(`lockfile-dependents:${app}`, () => {
    const install = installOf(view, app);
    const needs = new Map(Object.entries((install && lockSummaryOf(view, install)?.reactNativeNeeds) ?? {}));
    const asking = new Map<string, string[]>();
    for (const dependency of Object.keys(readManifest(view, app)?.dependencies ?? {})) {
      const reached = new Set(needs.get(dependency));
      for (const name of reached) {
        asking.set(name, [...(asking.get(name) ?? []), dependency]);
        for (const next of needs.get(name) ?? []) reached.add(next);
      }
    }
    return asking;
  });
}

/** The first import of `name` in an installed package, or in the React Native packages that it depends on. */
function importsIn(view: RepoView, root: string, name: string): Omit<Dependent, 'name'>[] {
  const folders = new Set([root]);
  for (const folder of folders) {
    const manifest = readManifest(view, folder);
    const needs = Object.keys({ ...manifest?.dependencies, ...manifest?.peerDependencies });
    if (!manifest || manifest.name === name || !buildsOnReactNative([manifest.name ?? '', ...needs])) continue;
    for (const file of filesNaming(view, folder).get(name) ?? []) {
      const found = summaryOf(view, file).imports.find(
        (each) => each.bundles && packageNameOf(each.specifier) === name,
      );
      if (found) return [{ file, line: found.line, specifier: found.specifier, optional: found.optional ?? false }];
    }
    for (const next of Object.keys(manifest.dependencies).filter((each) => !isPlatformPackage(each))) {
      const installed = installedFolder(view, folder, next);
      if (installed !== null) folders.add(installed);
    }
  }
  return [];
}

/** The package's source files, by the packages that their text seems to import. Only those files need parsing. */
function filesNaming(view: RepoView, folder: string): ReadonlyMap<string, string[]> {
  return view.memo(`files-naming:${folder}`, () => {
    const byName = new Map<string, string[]>();
    for (const file of sourcesOf(view, folder)) {
      for (const name of view.derive('seeming-imports', file, seemingImports) ?? [])
        byName.set(name, [...(byName.get(name) ?? []), file]);
    }
    return byName;
  });
}

function seemingImports(text: string): string[] {
  const matches = text.matchAll(/\b(?:from|import|require)\s*\(?\s*['"]([@\w][^'"\n]{0,200})['"]/g);
  return [...new Set([...matches].flatMap(([, specifier = '']) => packageNameOf(specifier) ?? []))];
}

/** The files beside and below the package's entry point. */
function sourcesOf(view: RepoView, root: string): string[] {
  const json = readManifest(view, root)?.json ?? {};
  const main = [json['react-native'], json.main].find((field) => typeof field === 'string') ?? 'index.js';
  const entry = joinPath(root, main);
  const files: string[] = [];
  const folders = [view.kind(entry) === 'directory' ? entry : parentOf(entry)];
  for (const folder of folders) {
    for (const name of view.list(folder)) {
      const path = childOf(folder, name);
      if (NOT_BUNDLED.test(name) || files.length + folders.length > MOST_FILES) continue;
      if (view.kind(path) === 'directory') folders.push(path);
      else if (isSource(path) && !looksNonProduction(path.slice(folders[0]?.length).replace(/^\//, '')))
        files.push(path);
    }
  }
  return files;
}
