import { compilePattern } from '@/lib/metro/config/pattern';
import { childOf, joinPath, parentOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { RequireContext } from '@/lib/source/summary';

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
  const matches = compilePattern({ source: context.pattern, flags: context.flags });
  const files: string[] = [];
  for (const key of keys) {
    const match = matches(key);
    if (match === undefined) return null;
    if (match) files.push(view.realPath(joinPath(root, key))!);
  }
  return files;
}
