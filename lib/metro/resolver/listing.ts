// One look at a folder's listing answers for all the extensions that Metro would try.
import type { RepoView } from '@/lib/repo/view';

const NONE: readonly string[] = [];

const stemOf = (name: string) => (name.includes('.') ? name.slice(0, name.indexOf('.')) : name);

function namesByStem(view: RepoView, folder: string): ReadonlyMap<string, string[]> {
  const group = (each: string): Map<string, string[]> => {
    const groups = new Map<string, string[]>();
    for (const name of view.list(each)) {
      const stem = stemOf(name);
      if (!groups.get(stem)?.push(name)) groups.set(stem, [name]);
    }
    return groups;
  };
  return view.family('stems', group)(folder);
}

/** What follows `start` in each name of the folder that begins with it: "" or such as ".ios.tsx". */
export function endingsOf(view: RepoView, folder: string, start: string): readonly string[] {
  const names = namesByStem(view, folder).get(stemOf(start));
  return names?.filter((name) => name.startsWith(start)).map((name) => name.slice(start.length)) ?? NONE;
}

export function holds(view: RepoView, folder: string, name: string): boolean {
  return endingsOf(view, folder, name).includes('');
}
