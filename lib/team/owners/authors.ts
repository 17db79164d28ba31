import type { Git } from '@/lib/repo/git';
import type { Person } from '../engineer';
import { folded } from '../same-person';
import { isBot } from './bots';
import { readMailmap, type Identity } from './mailmap';

/** Older work says little about who is on the team now, and listing its files is the slow part. */
const RECENT_COMMITS = 3000;
const GITHUB_ADDRESS = /^(?:\d+\+)?([\w-]+)@users\.noreply\.github\.com$/i;

export interface Author extends Person {
  commits: number;
  lastCommitAt: Date;
}

export interface AuthoredCommit {
  author: Author;
  date: Date;
  files: string[];
}

/** The recent commits of people, newest first. Commits by one person share one `Author`. */
export async function readCommits(git: Git, commit: string, mailmap: string): Promise<AuthoredCommit[]> {
  const options = ['--no-merges', '--no-renames', '--name-only', '-z', `--max-count=${RECENT_COMMITS}`];
  if (git.prefix) options.push(`--relative=${git.prefix}`);
  // Git stops at a missing object, and what it listed before that is still good.
  const { stdout } = await git.attempt(['log', ...options, '--format=%x01%at%x00%an%x00%ae', commit, '--']);
  const canonical = readMailmap(mailmap);
  const known = new Map<string, Author>();
  return stdout
    .toString()
    .split('\x01')
    .slice(1)
    .flatMap((record) => {
      const [seconds, name = '', email = '', ...files] = record.split('\0');
      const identity = canonical({ name: name.trim(), email });
      const date = new Date(Number(seconds) * 1000);
      if (identity.name === '' || isBot(identity) || Number.isNaN(date.getTime())) return [];
      const author = countCommit(known, identity, date);
      return { author, date, files: files.map((file) => file.replace(/^\n/, '')).filter(Boolean) };
    });
}

/** Few repositories keep a .mailmap, so a shared address or a shared name also means one person. */
function countCommit(known: Map<string, Author>, { name, email }: Identity, date: Date): Author {
  const keys = [email && `email:${folded(email)}`, `name:${folded(name)}`].filter(Boolean);
  const author = keys.map((key) => known.get(key)).find(Boolean) ?? {
    name,
    email: null,
    handle: null,
    commits: 0,
    lastCommitAt: date,
  };
  for (const key of keys) if (!known.has(key)) known.set(key, author);
  author.commits += 1;
  author.handle ??= GITHUB_ADDRESS.exec(email)?.[1] ?? null;
  const reachable = /^[^\s@]+@[^\s@]+$/.test(email);
  if (reachable && (!author.email || (GITHUB_ADDRESS.test(author.email) && !GITHUB_ADDRESS.test(email)))) {
    author.email = email;
  }
  if (date > author.lastCommitAt) author.lastCommitAt = date;
  return author;
}
