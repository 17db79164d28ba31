import picomatch from 'picomatch';
import { childOf, joinPath } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { isOutside, unmounted } from './mount';
import { TIMED_OUT, withWatchdog } from './watchdog';

const MAX_MILLISECONDS = 2_000;

/** The paths that match, spelt as the globs spell them. Null when matching runs too long. */
export function globIn(view: RepoView, cwd: string, globs: string[]): string[] | { outside: true } | null {
  const spelt = globs.map((glob) => glob.replace(/^(!?)\.\//, '$1'));
  const wanted = spelt.filter((glob) => glob !== '' && glob[0] !== '!');
  const ignore = spelt.filter((glob) => /^!./.test(glob)).map((glob) => glob.slice(1));
  const paths = new Set<string>();
  for (const pattern of wanted) {
    const { base, glob } = picomatch.scan(pattern);
    const start = base[0] === '/' ? unmounted(base) : joinPath(cwd, base);
    if (isOutside(start)) return { outside: true };
    const visit = (path: string, shown: string, depth: number): void => {
      if (shown !== '' && view.kind(path)) paths.add(shown);
      if (depth === 0 || view.realPath(path) !== path) return;
      for (const name of view.list(path).filter((each) => each !== 'node_modules')) {
        visit(childOf(path, name), shown === '' ? name : `${shown}/${name}`, depth - 1);
      }
    };
    visit(start, base, glob.includes('**') ? Infinity : glob === '' ? 0 : glob.split('/').length);
  }
  try {
    const matching = () => [...paths].filter((path) => picomatch.isMatch(path, wanted, { ignore })).sort();
    const matched = withWatchdog(MAX_MILLISECONDS, matching);
    return matched === TIMED_OUT ? null : matched;
  } catch {
    // picomatch refuses a glob that is too long.
    return null;
  }
}
