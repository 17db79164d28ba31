import type { Git } from './git';

export interface Commit {
  commit: string;
  /** The committer date. */
  date: string;
  author: string;
  subject: string;
}

export interface Lineage {
  /** Newest first. */
  commits: Commit[];
  /** True if it stops short of the root, because the clone is shallow or lacks an object. */
  cut: boolean;
}

export const COMMIT_FORMAT = '%H%x00%ct%x00%aN%x00%s';
const LAST_DATE_MS = Date.UTC(9999, 0, 1);

export function parseCommit(line: string): Commit {
  const [commit = '', seconds, author = '', subject = ''] = line.split('\0');
  const date = new Date(Math.min(Number(seconds) * 1000 || 0, LAST_DATE_MS)).toISOString();
  return { commit, date, author, subject: subject.slice(0, 200) };
}

/** `tip` and its first-parent ancestors. */
export async function firstParents(git: Git, tip: string, limit = -1): Promise<Lineage> {
  const options = ['--first-parent', `--max-count=${limit}`, `--format=${COMMIT_FORMAT}`];
  const { ok, stdout } = await git.attempt(['-c', `mailmap.blob=${tip}:.mailmap`, 'log', ...options, tip, '--']);
  const commits = stdout.toString().split('\n').filter(Boolean).map(parseCommit);
  if (ok) return { commits, cut: git.shallowCommits().includes(commits.at(-1)?.commit ?? '') };
  return { commits: [...commits, ...(await lastBeforeGap(git, commits.at(-1)?.commit, tip))], cut: true };
}

/** git log gives up before it prints the commit whose parent is missing. */
async function lastBeforeGap(git: Git, printed: string | undefined, tip: string): Promise<Commit[]> {
  const commit = printed ? await git.findCommit(`${printed}^`) : tip;
  if (!commit) return [];
  const raw = (await git.attempt(['cat-file', 'commit', commit])).stdout.toString();
  const fields = [/^committer .*> (\d+)/m, /^author (.*) </m, /\n\n(.*)/].map((field) => field.exec(raw)?.[1] ?? '');
  return [parseCommit([commit, ...fields].join('\0'))];
}
