import { firstParents } from '@/lib/repo/commits';
import type { Git } from '@/lib/repo/git';
import { webUrlOf } from '@/lib/repo/web-url';
import type { Scan } from './schema';

const ANCESTORS = 200;

/** Where a scan stands in its repository, by which a dashboard orders and links it. */
export type Origin = Pick<Scan, 'head' | 'ancestors' | 'branch' | 'webUrl'>;

export async function originOf(git: Git | null, ref = 'HEAD'): Promise<Origin> {
  const commit = await git?.findCommit(ref);
  if (!git || !commit) return { head: null, ancestors: [], branch: null, webUrl: null };
  const [{ commits }, branch] = await Promise.all([firstParents(git, commit, ANCESTORS + 1), git.branch(ref)]);
  // Paths in a subfolder's scan are not the paths that the web pages use.
  const webUrl = git.prefix ? null : webUrlOf(git);
  return { head: commits[0] ?? null, ancestors: commits.slice(1).map((each) => each.commit), branch, webUrl };
}
