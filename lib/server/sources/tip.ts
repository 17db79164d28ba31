// Where each kind of project is read from, and where its tracked branch stands.
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseGitUrl } from '@/lib/input/git-url';
import { InputError } from '@/lib/input/input-error';
import { openGit } from '@/lib/repo/git';
import { createSampleRepository } from '@/lib/sample/repository';
import type { Progress } from '@/lib/store/job-queue';
import type { ProjectSource } from '@/lib/store/project-sources';
import { ownFolder } from './folders';
import { fetchMirror, MIRROR_BRANCH, remoteTip } from './mirror';

export interface Tip {
  /** Null for a plain folder, or a checkout with no commit yet. */
  commit: string | null;
  branch: string | null;
}

export function folderOf(dataDir: string, project: ProjectSource): string {
  if (project.source === 'path') return project.location!;
  return join(ownFolder(dataDir, project), project.source === 'sample' ? 'sample' : 'mirror');
}

/** A checkout follows its HEAD, unless a branch was chosen: the local one of that name, else origin's. */
export async function localTip(dir: string, branch: string | null): Promise<Tip> {
  const git = await openGit(dir);
  try {
    if (!branch) return { commit: (await git?.findCommit('HEAD')) ?? null, branch: (await git?.branch()) ?? null };
    const commit =
      (await git?.findCommit(`refs/heads/${branch}`)) ?? (await git?.findCommit(`refs/remotes/origin/${branch}`));
    if (!commit) throw new InputError(`The repository has no branch "${branch}".`);
    return { commit, branch };
  } finally {
    git?.close();
  }
}

/** The tip as far as the project's folder has it. */
export function currentLocalTip(dataDir: string, project: ProjectSource): Promise<Tip> {
  return localTip(folderOf(dataDir, project), project.source === 'url' ? MIRROR_BRANCH : project.branch);
}

/** Cheap enough to poll: it fetches nothing. */
export function currentTip(dataDir: string, project: ProjectSource): Promise<Tip> {
  if (project.source === 'url') return remoteTip(dataDir, parseGitUrl(project.location!), project.branch);
  return currentLocalTip(dataDir, project);
}

/** Makes the project's folder ready to scan, by fetching or generating what it lacks. */
export async function prepareTip(
  dataDir: string,
  project: ProjectSource,
  onProgress: (progress: Progress) => void,
): Promise<Tip> {
  const dir = folderOf(dataDir, project);
  if (project.source === 'url') {
    onProgress({ phase: 'Fetching', done: 0, total: 0 });
    const { branch } = await currentTip(dataDir, project);
    await fetchMirror(dir, parseGitUrl(project.location!), project.branch, onProgress);
    return { commit: (await currentLocalTip(dataDir, project)).commit, branch };
  }
  if (project.source === 'sample' && !existsSync(dir)) {
    onProgress({ phase: 'Generating the sample', done: 0, total: 0 });
    const draft = `${dir}.partial`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { recursive: true });
    await createSampleRepository(draft);
    renameSync(draft, dir);
  }
  return currentTip(dataDir, project);
}
