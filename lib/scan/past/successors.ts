// What an app really took in place of a package: the native package that its callers switched to in the same commit.
import { packageNameOf } from '@/lib/repo/manifest';
import type { Repository } from '@/lib/repo/repository';
import { SOURCE_EXTENSIONS } from '@/lib/source/parse';

const IMPORT = /^([+-])(?!\s*(?:\/[/*]|\*)).*?\b(?:from|import|require)\s*\(?\s*['"]([^'"]+)['"]/;

/** For each package that the commit stopped importing, what the same files began to import, once for each file. */
type Switches = Record<string, string[]>;

/** @param isCandidate Whether a package could take a native package's place in the app as it is now. */
export async function successorOf(
  repository: Repository,
  name: string,
  commit: string,
  isCandidate: (name: string) => boolean,
): Promise<string | null> {
  const switches = await switchesIn(repository, commit);
  const gained = Object.hasOwn(switches, name) ? (switches[name] ?? []).filter(isCandidate) : [];
  const filesOf = (each: string): number => gained.filter((other) => other === each).length;
  const [best, second] = [...new Set(gained)].sort((a, b) => filesOf(b) - filesOf(a));
  // A commit that swaps several packages in one file does not say which went for which.
  return best !== undefined && (second === undefined || filesOf(second) < filesOf(best)) ? best : null;
}

async function switchesIn(repository: Repository, commit: string): Promise<Switches> {
  const key = `${commit} switches`;
  const cached = repository.cache.get(key) as Switches | undefined;
  if (cached) return cached;
  const git = repository.requireGit('history');
  const paths = SOURCE_EXTENSIONS.map((ending) => `${git.prefix}*${ending}`);
  const { ok, stdout } = await git.attempt([
    'diff-tree',
    '-r',
    '-p',
    '-U0',
    '--no-renames',
    `${commit}^`,
    commit,
    '--',
    ...paths,
  ]);
  const switches = new Map<string, string[]>();
  for (const file of stdout.toString().split(/^diff --git /m)) {
    const imports = file.split('\n').flatMap((line) => [IMPORT.exec(line) ?? []]);
    const namesWith = (sign: string): string[] => [
      ...new Set(imports.flatMap(([, mark, specifier = '']) => (mark === sign && packageNameOf(specifier)) || [])),
    ];
    const [removed, added] = [namesWith('-'), namesWith('+')];
    const lost = removed.filter((name) => !added.includes(name));
    const gained = added.filter((name) => !removed.includes(name));
    const swapped = lost.filter((name) => /react-native|\brn-/.test(name));
    if (swapped.length > 1) continue;
    for (const name of lost) switches.set(name, [...(switches.get(name) ?? []), ...gained]);
  }
  const found = Object.fromEntries(switches);
  if (ok) repository.cache.set(key, found);
  return found;
}
