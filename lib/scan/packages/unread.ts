// App code that a scan cannot see. While there is any, finding no use of a package does not show that it has none.
import { childOf, isInside, joinPath, relativeTo } from '@/lib/repo/paths';
import { looksNonProduction } from '@/lib/source/roles';
import type { Analysis } from '../analysis';
import { exclusionTest } from '../graph/app-files';
import { graphOf } from '../graph/graph';
import { appsOf, mentionsOf, UNREAD } from './mentions';

/** The first file or submodule that may hold a use and could not be read. */
export function unreadSource(analysis: Analysis): string | null {
  return unreadSubmodules(analysis)[0] ?? mentionsOf(analysis, UNREAD)[0]?.file ?? null;
}

/** Empty submodules where app code could be, if some import leads nowhere. A commit holds no submodule's files. */
export function unreadSubmodules(analysis: Analysis): string[] {
  const { view } = analysis;
  const find = (): string[] => {
    const listed = [...(view.text('.gitmodules') ?? '').matchAll(/^\s*path\s*=\s*"?([^"\n]*[^"\s])/gim)];
    const apps = appsOf(analysis);
    const unread = listed
      .map((match) => joinPath(match[1]!))
      .filter((folder) => {
        const file = childOf(folder, 'index.js');
        const inApps = apps.filter((app) => isInside(app, file)).map((app) => relativeTo(app, file));
        return ![file, ...inApps].some(looksNonProduction) && !exclusionTest(analysis)(file);
      })
      .filter((folder) => view.list(folder).length === 0);
    return unread.length > 0 && apps.some((app) => graphOf(analysis, app).dangles) ? unread : [];
  };
  return view.memo('unread-submodules', find, { byValue: true });
}
