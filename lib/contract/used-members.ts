import type { RepoView } from '@/lib/repo/view';
import type { Site } from '@/lib/status/finding';
import type { ImportSite } from './callers/loads';
import { readsOf, type ImportersOf } from './callers/reads';
import type { Member } from './schema';

export interface Verdict {
  state: Member['state'];
  note?: string;
}

export interface JudgedRead extends Verdict {
  specifier: string;
  path: string[];
  site: Site;
}

const WORST_FIRST: Member['state'][] = ['missing', 'unknown', 'guarded', 'no-op', 'provided', 'needed'];

/** The exports and members that these imports use. */
export function usedMembers(view: RepoView, uses: readonly ImportSite[], importersOf?: ImportersOf): Member[] {
  return membersOf(
    uses.flatMap((use) =>
      readsOf(view, use, importersOf).map(({ path, file, line }) => ({
        specifier: use.specifier,
        path,
        site: { file, line },
        state: 'needed' as const,
      })),
    ),
  );
}

/** One member per path, in its worst state. A missing member lists only the sites that it fails. */
export function membersOf(reads: JudgedRead[]): Member[] {
  const groups = new Map<string, JudgedRead[]>();
  for (const read of reads) {
    const key = [read.specifier, ...read.path].join('\0');
    const group = groups.get(key);
    if (group) group.push(read);
    else groups.set(key, [read]);
  }
  return [...groups.keys()].sort().map((key) => {
    const group = groups.get(key)!;
    const { specifier, path, state, note } = worstOf(group);
    const shown = state === 'missing' ? group.filter((read) => read.state === state) : group;
    const sites = [...new Map(shown.map(({ site }) => [`${site.line} ${site.file}`, site])).values()];
    sites.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
    return { specifier, path, state, ...(note && { note }), sites };
  });
}

function worstOf(group: JudgedRead[]): JudgedRead {
  return group.reduce((a, b) => (WORST_FIRST.indexOf(b.state) < WORST_FIRST.indexOf(a.state) ? b : a));
}
