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
  largestBatch: number,
): AsyncGenerator<Diff[]> {
  let from = start;
  let done = 0;
  // Batches start small, since a walk back to the baseline often ends early.
  let size = 32;
  const fetchNext = (): Promise<Diff[]> => diffBatch(git, from, commits.slice(done, done + size));
  let pending = commits.length > 0 ? fetchNext() : null;
  while (pending) {
    const batch: Diff[] = await pending;
    from = batch.findLast(({ changes }) => changes)?.commit ?? from;
    done += batch.length;
    size = Math.min(size * 4, largestBatch);
    pending = done < commits.length ? fetchNext() : null;
    yield batch;
  }
}

/** Stops after the first commit that cannot be read. */
async function diffBatch(git: Git, from: string, commits: readonly string[]): Promise<Diff[]> {
  const pairs = commits.map((commit, index) => `${commit} ${commits[index - 1] ?? from}\n`).join('');
  const options = ['--stdin', '--always', '-r', '-z', '--no-renames'];
  const { ok, stdout } = await git.attempt(['--literal-pathspecs', 'diff-tree', ...options, ...within(git)], pairs);
  const diffs: Diff[] = [];
  const fields = stdout.toString().split('\0');
  for (let index = 0; index < fields.length - 1; index++) {
    const field = fields[index]!;
    if (field[0] !== ':') {
      diffs.push({ commit: field, changes: [] });
      continue;
    }
    const [oldMode, newMode, oldId, newId] = field.slice(1).split(' ') as [string, string, string, string];
    const path = fields[++index]!.slice(git.prefix.length);
    diffs.at(-1)!.changes!.push({ path, before: blobOf(oldMode, oldId), after: blobOf(newMode, newId) });
  }
  const next = commits[diffs.length];
  return ok && diffs.length === commits.length ? diffs : [...diffs, ...(next ? [{ commit: next, changes: null }] : [])];
}

function within(git: Git): string[] {
  return git.prefix ? ['--', git.prefix] : [];
}
