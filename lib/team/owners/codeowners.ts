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

type Section = (OwnerRule & { excludes: boolean; matches: (path: string) => boolean })[];

/** The rules that own a path: the last that matches, in each of GitLab's sections that does not exclude it. */
export function readCodeowners(view: RepoView): (path: string) => OwnerRule[] {
  const file = LOCATIONS.find((location) => view.kind(location) === 'file');
  const sections = file ? parse(file, view.text(file) ?? '', isForGitLab(view, file)) : [];
  return (path) =>
    sections.flatMap((rules) => {
      const matching = rules.filter((rule) => rule.matches(path));
      return matching.some(({ excludes }) => excludes) ? [] : matching.slice(-1);
    });
}

/** GitHub and GitLab both read the file at the root and in docs/, so there the rest of the repository has to tell. */
function isForGitLab(view: RepoView, file: string): boolean {
  if (file.startsWith('.')) return file.startsWith('.gitlab/');
  const usesItsSyntax = (view.text(file) ?? '')
    .split('\n')
    .some((line) => line.trim().startsWith('!') || SECTION.test(line.trim()));
  const has = (path: string): boolean => view.kind(path) !== null;
  return has('.gitlab-ci.yml') || has('.gitlab') || (usesItsSyntax && !has('.github'));
}

function parse(file: string, text: string, forGitLab: boolean): Section[] {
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
    const excludes = forGitLab && pattern.startsWith('!');
    const matches = matcher(excludes ? pattern.slice(1) : pattern, forGitLab);
    sections.get(section)!.push({ owners, file, line: index + 1, pattern, catchAll, excludes, matches });
  }
  return [...sections.values()];
}

function ownersIn(words: string[]): string[] {
  return words.filter((word) => OWNER.test(word));
}

/**
 * As in .gitignore, except that brackets are literal and "docs/*" stops at the folder's own files.
 * On GitLab only a leading slash anchors a pattern, and only a trailing one makes it a folder's.
 */
function matcher(pattern: string, forGitLab: boolean): (path: string) => boolean {
  const bare = pattern.replace(/\\(.)/g, '$1').replace(/^\/|\/$/g, '');
  if (bare === '') return () => true;
  const anchored = forGitLab ? pattern.startsWith('/') : pattern.slice(0, -1).includes('/');
  const glob = (anchored ? '' : '**/') + bare.replace(/[^\w*?/.-]/g, (sign) => (sign < '\x7f' ? `\\${sign}` : sign));
  const self = pattern.endsWith('/') ? [] : [glob];
  const below = (forGitLab ? !pattern.endsWith('/') : pattern.endsWith('/*')) ? [] : [`${glob}/**/*`];
  return picomatch([...self, ...below], { dot: true });
}
