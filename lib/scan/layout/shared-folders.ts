import { readManifest } from '@/lib/repo/manifest';
import { childOf, isInside, joinPath, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { hasLibraryName, isAside, manifestsOf } from './apps';

/** The repository's own packages that the apps depend on, however deeply, and folders such as shared/ beside them. */
export function sharedFolders(view: RepoView, apps: string[]): string[] {
  const byName = new Map(
    manifestsOf(view)
      .filter(({ folder }) => !isAside(folder))
      .map(({ name, folder }) => [name, folder]),
  );
  const found = new Set(apps);
  for (const folder of found) {
    for (const [name, range] of Object.entries(readManifest(view, folder)?.dependencies ?? {})) {
      const path = /^(?:file|link|portal):(.+)/.exec(range)?.[1];
      const local = path ? joinPath(folder, path) : byName.get(name);
      if (local && view.kind(local) === 'directory') found.add(local);
    }
  }
  for (const parent of new Set(apps.filter((app) => app !== ROOT).flatMap((app) => [parentOf(app), ROOT]))) {
    for (const name of view.list(parent)) {
      const folder = childOf(parent, name);
      const beside = /^shared(?:[-_.]|$)/i.test(name) || (new Set(apps).size > 1 && hasLibraryName(folder));
      if (beside && view.kind(folder) === 'directory') found.add(folder);
    }
  }
  return [...found].filter((folder) => !apps.some((app) => isInside(folder, app))).sort();
}
