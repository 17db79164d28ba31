import { childOf, joinPath, parentOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { TIMED_OUT, withWatchdog } from '@/lib/sandbox/watchdog';
import type { RequireContext } from '@/lib/source/summary-types';

const MATCH_TIME_LIMIT_MS = 5000;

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
  let filter: RegExp;
  try {
    filter = new RegExp(context.pattern, context.flags.replace(/[gy]/g, ''));
  } catch {
    return null;
  }
  // The pattern may backtrack without end. One watchdog covers all the keys, as each costs a thread.
  const matched = withWatchdog(MATCH_TIME_LIMIT_MS, () => keys.filter((key) => filter.test(key)));
  return matched === TIMED_OUT ? null : matched.flatMap((key) => view.realPath(joinPath(root, key)) ?? []);
}
