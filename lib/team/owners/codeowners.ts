import picomatch from 'picomatch';
import type { RepoView } from '@/lib/repo/view';

/** Where GitHub, GitLab and Bitbucket look, in order. */
const LOCATIONS = [
  '.github/CODEOWNERS',
  'CODEOWNERS',
  'docs/CODEOWNERS',
  '.gitlab/CODEOWNERS',
  '.bitbucket/CODEOWNERS',
];
const SECTION = /^\^?\[([^\]]+)\](?:\[\d+\])?(\s.*)?$/;
const OWNER = /^(?:@[\w./-]+|[^\s@]+@[^\s@]+)$/;
/** Matching backtracks on each star, and the file comes from a repository that we do not trust. */
const MAX_STARS = 6;

export interface OwnerRule {
  /** "@handle" or an email address. */
  owners: string[];
  file: string;
  line: number;
  pattern: string;
  /** It names no folder or file, as "*" does. */
  catchAll: boolean;
}

type Section = (OwnerRule & { matches: (path: string) => boolean })[];

/** The rules that own a path: the last that matches, in each of GitLab's sections. */
export function readCodeowners(view: RepoView): (path: string) => OwnerRule[] {
  const file = LOCATIONS.find((location) => view.kind(location) === 'file');
  const sections = file ? parse(file, view.text(file) ?? '') : [];
  return (path) => sections.flatMap((rules) => rules.findLast((rule) => rule.matches(path)) ?? []);
}

function parse(file: string, text: string): Section[] {
  const sections = new Map<string, Section>();
  let section = '';
  let defaults: string[] = [];
  for (const [index, raw] of text.split('\n').entries()) {
    const line = raw.replace(/(?:^|\s)#.*/, '').trim();
    const heading = SECTION.exec(line);
    if (heading) {
      section = heading[1]!.toLowerCase();
      defaults = ownersIn((heading[2] ?? '').split(/\s+/));
      continue;
    }
    const [pattern = '', ...rest] = line.split(/(?<!\\)\s+/);
    if (pattern === '' || pattern.length > 500 || pattern.split(/\*+/).length > MAX_STARS + 1) continue;
    const owners = rest.length > 0 ? ownersIn(rest) : defaults;
    if (!sections.has(section)) sections.set(section, []);
    const catchAll = /^[*/]+$/.test(pattern);
    sections.get(section)!.push({ owners, file, line: index + 1, pattern, catchAll, matches: matcher(pattern) });
  }
  return [...sections.values()];
}

function ownersIn(words: string[]): string[] {
  return words.filter((word) => OWNER.test(word));
}

/** As in .gitignore, except that brackets are literal and "docs/*" stops at the folder's own files. */
function matcher(pattern: string): (path: string) => boolean {
  const bare = pattern.replace(/\\(.)/g, '$1').replace(/^\/|\/$/g, '');
  if (bare === '') return () => true;
  const anchored = pattern.slice(0, -1).includes('/');
  const glob = (anchored ? '' : '**/') + bare.replace(/[^\w*?/.-]/g, (sign) => (sign < '\x7f' ? `\\${sign}` : sign));
  const self = pattern.endsWith('/') ? [] : [glob];
  const below = pattern.endsWith('/*') ? [] : [`${glob}/**/*`];
  return picomatch([...self, ...below], { dot: true });
}
