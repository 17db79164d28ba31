// Installed packages: from node_modules where there is one, else from manifests, workspaces and the lockfile.
import { readManifest } from '@/lib/repo/manifest';
import { childOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Packages } from '@/lib/sandbox/host';
import { declaredIn } from './declared';
import { installOf, lockOf } from './install';
import { placementOf, type Placement } from './placement';
import { lockedVersion } from './requests';
import { packageOnPath, virtualPath } from './virtual-path';

export interface InstalledPackage {
  /** Its real folder, which for a workspace or path dependency is among the repository's sources. */
  path: string;
  /** Its real name, which differs under an npm: alias. */
  name: string;
  version: string | null;
}

/** The copy of `name` that Node finds from `fromFolder`. Asking for it reads the lockfile: see `installedFolder`. */
export function installedPackage(view: RepoView, fromFolder: string, name: string): InstalledPackage | null {
  const compute = (): InstalledPackage | null => {
    const found = nearestCopy(view, fromFolder, name);
    if (!found) return null;
    const version = readManifest(view, found.path)?.json.version ?? versionToInstall(view, found.holder, name);
    return {
      path: found.path,
      name: realNameOf(view, found.path) ?? name,
      version: typeof version === 'string' ? version : null,
    };
  };
  return view.memo(`installed:${fromFolder}:${name}`, compute, { byValue: true });
}

/** The real folder alone, which for a declared dependency needs no lockfile. */
export function installedFolder(view: RepoView, fromFolder: string, name: string): string | null {
  return nearestCopy(view, fromFolder, name)?.path ?? null;
}

/** `holder` is the folder whose node_modules has it. */
export function nearestCopy(view: RepoView, from: string, name: string): { holder: string; path: string } | null {
  const compute = () => {
    for (let holder = from; ; holder = parentOf(holder)) {
      const entry = childOf(holder, `node_modules/${name}`);
      const path = virtualPath(view, entry)?.path ?? (view.kind(entry) === 'directory' ? view.realPath(entry) : null);
      if (path !== null) return { holder, path };
      if (holder === ROOT) return null;
    }
  };
  return view.memo(`nearest-copy:${from}:${name}`, compute, { byValue: true });
}

/** The name of the package in `folder`, whatever name it is installed under. */
export function realNameOf(view: RepoView, folder: string): string | null {
  const installed = packageOnPath(folder);
  return readManifest(view, folder)?.name ?? (installed && (plannedAt(view, installed)?.name ?? installed.name));
}

function plannedAt(view: RepoView, { folder, name }: { folder: string; name: string }): Placement | null {
  return placementOf(view, parentOf(folder.slice(0, -name.length - 1)), name);
}

function versionToInstall(view: RepoView, holder: string, name: string): string | null {
  const install = installOf(view, holder);
  if (!install) return null;
  const { declaredBy: by, version } = placementOf(view, holder, name) ?? {};
  const declared = by ? declaredIn(view, install, by, name) : null;
  const exact = declared && /^(?:npm:.+@)?(\d+\.\d+\.\d+(?:-[\w.-]+)?)$/.exec(declared.range)?.[1];
  return (
    exact ??
    version ??
    (declared && lockedVersion(view, install, name, declared)) ??
    lockOf(view, install).versions.get(name) ??
    null
  );
}

/** The declared packages alone: a config that lists node_modules is after those. */
function namesToInstall(view: RepoView, path: string): string[] | null {
  const [isModules, folder = ROOT, scope] = /^(?:(.*)\/)?node_modules(?:\/(@[^/]+))?$/.exec(path) ?? [];
  const install = isModules ? installOf(view, folder) : null;
  if (!install || install.onDisk) return null;
  const manifests = [install.root, ...install.members].map((each) => readManifest(view, each));
  const declared = manifests.flatMap((manifest) => Object.keys(manifest?.installs ?? {}));
  const parts = declared.filter((name) => placementOf(view, folder, name)).map((name) => name.split('/'));
  return [
    ...new Set(parts.flatMap(([first = '', second]) => (scope ? (first === scope && second) || [] : first))),
  ].sort();
}

/** Lets a config in the sandbox see those packages, and load the ones that are in the repository. */
export function sandboxPackages(view: RepoView): Packages {
  return {
    find: (folder, name) => installedFolder(view, folder, name),
    list: (path) => namesToInstall(view, path),
    follow(path) {
      if (namesToInstall(view, path)?.length) return { path, kind: 'directory', opaque: null };
      const virtual = virtualPath(view, path);
      if (!virtual) return null;
      if (!virtual.opaque) return { path: virtual.path, kind: view.kind(virtual.path), opaque: null };
      const kind = virtual.path === virtual.opaque ? 'directory' : 'file';
      return { path: virtual.path, kind, opaque: packageOnPath(virtual.opaque)?.name ?? null };
    },
  };
}
