import type { Git } from './git';
import type { Blob, Change } from './tree';

export interface Diff {
  commit: string;
  /** From the last commit that could be read. Null when the clone lacks one of this commit's trees. */
  changes: Change[] | null;
}

export function blobOf(mode: string, id: string): Blob | null {
  // Submodules (160000) and absent sides (000000) are not files.
  return mode.startsWith('10') || mode === '120000' ? { id, symlink: mode === '120000' } : null;
}

/** Every file of a commit. Null when the clone lacks one of its trees. */
export async function listCommit(git: Git, commit: string): Promise<Change[] | null> {
  const { ok, stdout } = await git.attempt(['--literal-pathspecs', 'ls-tree', '-r', '-z', commit, ...within(git)]);
  if (!ok) return null;
  const files: Change[] = [];
  for (const entry of stdout.toString().split('\0')) {
    const tab = entry.indexOf('\t');
    const after = blobOf(entry.slice(0, 6), entry.slice(12, tab));
    if (after) files.push({ path: entry.slice(tab + 1 + git.prefix.length), before: null, after });
  }
  return files;
}

/** The diffs that lead from `start` through `commits`, in whichever direction they run, a batch at a time. */
export async function* diffsThrough(
  git: Git,
  start: string,
  commits: readonly string[],
  batchSize: number,
): AsyncGenerator<Diff[]> {
  let from = start;
  const waiting: Diff[] = [];
  for (let done = 0; done < commits.length;) {
    for await (const diffs of streamDiffs(git, from, commits.slice(done))) {
      from = diffs.findLast(({ changes }) => changes)?.commit ?? from;
      done += diffs.length;
      waiting.push(...diffs);
      while (waiting.length >= batchSize) yield waiting.splice(0, batchSize);
    }
  }
  if (waiting.length > 0) yield waiting;
}

/** One git process, which runs no further ahead than its pipe holds. It ends at a commit that cannot be read. */
async function* streamDiffs(git: Git, from: string, commits: readonly string[]): AsyncGenerator<Diff[]> {
  const options = ['--stdin', '--always', '-r', '-z', '--no-renames'];
  const child = git.spawn(['--literal-pathspecs', 'diff-tree', ...options, ...within(git)]);
  const ended = new Promise<unknown>((resolve) => child.on('close', resolve).on('error', resolve));
  child.stderr.resume();
  child.stdin.end(commits.map((commit, index) => `${commit} ${commits[index - 1] ?? from}\n`).join(''));
  // The last diff is held back until the next begins, as more of it may follow.
  const diffs: Diff[] = [];
  let count = 0;
  let rest = '';
  let header: string | null = null;
  try {
    for await (const chunk of child.stdout.setEncoding('utf8') as AsyncIterable<string>) {
      const fields = (rest + chunk).split('\0');
      rest = fields.pop()!;
      for (const field of fields) {
        if (header !== null) diffs.at(-1)!.changes!.push(changeOf(header, field.slice(git.prefix.length)));
        else if (field[0] !== ':') diffs.push({ commit: commits[count++]!, changes: [] });
        header = header === null && field[0] === ':' ? field : null;
      }
      yield diffs.splice(0, diffs.length - 1);
    }
    await ended;
  } finally {
    child.kill();
  }
  yield count < commits.length ? [...diffs, { commit: commits[count]!, changes: null }] : diffs;
}

function changeOf(header: string, path: string): Change {
  const [oldMode, newMode, oldId, newId] = header.slice(1).split(' ') as [string, string, string, string];
  return { path, before: blobOf(oldMode, oldId), after: blobOf(newMode, newId) };
}

function within(git: Git): string[] {
  return git.prefix ? ['--', git.prefix] : [];
}
