import { firstParents } from '@/lib/repo/commits';
import { openGit } from '@/lib/repo/git';
import { ciContext } from './ci-context';
import type { JobContext } from './labels';
import { labelsSchema } from './schema';

export interface Job extends JobContext {
  /** The top of the checkout. */
  root: string | null;
}

/** What the CI service, and then git, say about the job running in `dir`. `commit` is one that a flag named. */
export async function jobContext(dir: string, env: NodeJS.ProcessEnv, commit?: string): Promise<Job> {
  const ci = ciContext(env);
  // An odd value in a variable is no reason to lose a measurement.
  const valid = (key: keyof typeof ci, value: string | null) => labelsSchema.shape[key].safeParse(value).data ?? null;
  const named = commit ?? valid('commit', ci.commit);
  const checkout = await readCheckout(dir, named).catch(() => null);
  const isOwnCommit = !commit || [ci.commit, checkout?.head].some((own) => own?.startsWith(commit));
  return {
    commit: checkout?.found?.commit ?? named,
    committedAt: checkout?.found?.date ?? null,
    branch: isOwnCommit ? valid('branch', ci.branch ?? checkout?.branch ?? null) : null,
    run: valid('run', ci.run),
    runner: valid('runner', ci.runner),
    root: checkout?.root ?? null,
  };
}

async function readCheckout(dir: string, commit: string | null) {
  const git = await openGit(dir);
  if (!git) return null;
  try {
    const [head, id, branch] = await Promise.all([
      git.findCommit('HEAD'),
      commit && git.findCommit(commit),
      git.branch(),
    ]);
    const tip = commit ? id : head;
    const found = tip ? (await firstParents(git, tip, 1)).commits[0] : undefined;
    return { head, found, branch, root: git.location.workTree };
  } finally {
    git.close();
  }
}
