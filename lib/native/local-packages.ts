import { readManifest } from '@/lib/repo/manifest';
import { childOf, joinPath, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';

const PATH_RANGE = /^(?:(?:file|link|portal):|workspace:(?=\.\.?\/)|(?=\.\.?\/))(.+)/;

/** The folder of the repository that holds the app's dependency `name`: a path dependency or a workspace. */
export function localPackageFolder(view: RepoView, appRoot: string, name: string): string | null {
  const range = readManifest(view, appRoot)?.installs[name];
  const path = range && PATH_RANGE.exec(range)?.[1];
  if (!path) return foldersByName(view).get(name) ?? null;
  const folder = joinPath(appRoot, path.replaceAll('\\', '/'));
  return view.kind(folder) === 'directory' ? view.realPath(folder) : null;
}

/** The copy of `name` that Node would find from the app, when the app has been installed. */
export function installedFolder(view: RepoView, appRoot: string, name: string): string | null {
  for (let folder = appRoot; ; folder = parentOf(folder)) {
    const candidate = childOf(folder, `node_modules/${name}`);
    if (view.kind(candidate) === 'directory') return candidate;
    if (folder === ROOT) return null;
  }
}

/** An app has native projects too, but nothing links them. */
export function isApp(view: RepoView, folder: string): boolean {
  return ['android/app', 'ios/Podfile'].some((path) => view.kind(childOf(folder, path)) !== null);
}

function foldersByName(view: RepoView): ReadonlyMap<string, string> {
  const compute = (): Map<string, string> => {
    const folders = new Map<string, string>();
    for (const folder of view.filesNamed('package.json').map(parentOf)) {
      const name = readManifest(view, folder)?.name;
      if (name && folder !== ROOT && !folders.has(name)) folders.set(name, folder);
    }
    return folders;
  };
  return view.memo('native:package-folders', compute, { byValue: true });
}
