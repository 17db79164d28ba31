// What an installed package depends on, and which copy of a package an app's dependencies lead to.
import { fieldsOf } from '@/lib/input/json-values';
import { readManifest } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import { knownDependencies } from './declared';
import { installOf, lockOf } from './install';
import { installedFolder } from './installed';
import { packageOnPath } from './virtual-path';

/** The dependencies and required peers of the package in `folder`: from its manifest, else from the lockfile. */
export function dependenciesOf(view: RepoView, folder: string): readonly string[] {
  const manifest = readManifest(view, folder);
  if (manifest) {
    const meta = fieldsOf(manifest.json.peerDependenciesMeta);
    const peers = Object.keys(manifest.peerDependencies).filter((name) => !fieldsOf(meta[name]).optional);
    return [...Object.keys(manifest.dependencies), ...peers];
  }
  return lockedDependencies(view, folder);
}

/** For a package that is not on disk. */
export function lockedDependencies(view: RepoView, folder: string): readonly string[] {
  const name = packageOnPath(folder)?.name;
  const [holder = ''] = `./${folder}`.split('/node_modules/');
  return name ? needsOf(view, holder.slice('./'.length) || '.', name) : [];
}

function needsOf(view: RepoView, holder: string, name: string): readonly string[] {
  const install = installOf(view, holder);
  const lock = install && lockOf(view, install);
  const needs = lock?.needs.get(name) ?? knownDependencies(view, holder, name);
  return [...new Set([...needs, ...(lock?.requiredPeers.get(name) ?? [])])];
}

/** The folder of the copy that is nearest to the app in its tree of dependencies. Autolinking takes that one. */
export function shallowestCopy(view: RepoView, app: string, name: string): string | null {
  const isDeclared = readManifest(view, app)?.installs[name] !== undefined;
  const chain = isDeclared ? [name] : dependencyChains(view, app).get(name);
  return chain ? folderAt(view, app, chain) : null;
}

function folderAt(view: RepoView, app: string, chain: string[]): string | null {
  return chain.reduce<string | null>((folder, name) => folder && installedFolder(view, folder, name), app);
}

/** For each package that an app brings, the shortest chain of dependencies that ends in it. */
function dependencyChains(view: RepoView, app: string): ReadonlyMap<string, string[]> {
  return view.memo(`dependency-chains:${app}`, () => {
    const declared = Object.keys(readManifest(view, app)?.installs ?? {});
    const chains = new Map(declared.map((name) => [name, [name]]));
    const install = installOf(view, app);
    const members = new Set(install?.members.map((member) => readManifest(view, member)?.name));
    for (const [name, chain] of chains) {
      // Working out a folder is slow, and only a package whose manifest can be read needs one.
      const mayHaveManifest = install?.onDisk || chain.length === 1 || members.has(name);
      const folder = mayHaveManifest ? folderAt(view, app, chain) : null;
      const dependencies = folder ? dependenciesOf(view, folder) : needsOf(view, app, name);
      for (const next of dependencies) if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
    return chains;
  });
}
