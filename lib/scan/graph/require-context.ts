import { runInNewContext } from 'node:vm';
import { childOf, joinPath, parentOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { RequireContext } from '@/lib/source/summary';

const MATCH_TIME_LIMIT_MS = 2000;

/** The files that a `require.context` call brings in. Null when its filter is invalid or does not finish. */
export function contextFiles(view: RepoView, importer: string, context: RequireContext): string[] | null {
  const root = joinPath(parentOf(importer), context.folder);
  const keysIn = (folder: string, prefix: string): string[] =>
    view.list(folder).flatMap((name) => {
      const path = childOf(folder, name);
      if (view.kind(path) === 'file') return [prefix + name];
      const descend = context.recursive && name !== 'node_modules' && view.realPath(path) === path;
      return descend ? keysIn(path, `${prefix}${name}/`) : [];
    });
  const keys = keysIn(view.realPath(root) ?? root, './');
  try {
    // The pattern is the repository's, and only a time limit stops one that backtracks without end.
    const filter = new RegExp(context.pattern, context.flags.replace(/[gy]/g, ''));
    const options = { timeout: MATCH_TIME_LIMIT_MS };
    const matched = runInNewContext('keys.filter((key) => filter.test(key))', { keys, filter }, options) as string[];
    return matched.flatMap((key) => view.realPath(joinPath(root, key)) ?? []);
  } catch {
    return null;
  }
}
