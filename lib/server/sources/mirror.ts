// A bare copy of the one tracked branch of a remote repository.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GitUrl } from '@/lib/input/git-url';
import { InputError } from '@/lib/input/input-error';
import type { Progress } from '@/lib/store/job-queue';
import { remoteGit } from './remote-git';

/** The mirror's own name for the branch, whatever the remote calls it. */
export const MIRROR_BRANCH = 'tracked';

export interface RemoteTip {
  commit: string;
  branch: string | null;
}

async function ensureMirror(mirror: string, remote: GitUrl): Promise<void> {
  const ready = join(mirror, 'shimboard-mirror');
  if (existsSync(ready)) return;
  rmSync(mirror, { recursive: true, force: true });
  mkdirSync(mirror, { recursive: true });
  await remoteGit(mirror, remote, ['init', '--quiet', '--bare', '--template=', `--initial-branch=${MIRROR_BRANCH}`]);
  writeFileSync(ready, '');
}

/** Where the chosen branch, or else the default one, stands on the remote. Any folder will do for `cwd`. */
export async function remoteTip(cwd: string, remote: GitUrl, branch: string | null): Promise<RemoteTip> {
  const ref = branch ? `refs/heads/${branch}` : 'HEAD';
  const listing = await remoteGit(cwd, remote, ['ls-remote', '--symref', '--', remote.url, ref]);
  const values = listing.split('\n').flatMap((line) => (line.endsWith(`\t${ref}`) ? [line.split('\t')[0]!] : []));
  const commit = values.find((value) => /^[\da-f]+$/.test(value));
  if (!commit) {
    throw new InputError(`${remote.url} has no ${branch ? `branch "${branch}"` : 'default branch, or no commits'}.`);
  }
  const target = values.find((value) => value.startsWith('ref: refs/heads/'));
  return { commit, branch: branch ?? target?.slice('ref: refs/heads/'.length) ?? null };
}

/** Brings the mirror up to date. It is the only writer there, so a lock that it finds was left by a killed fetch. */
export async function fetchMirror(
  mirror: string,
  remote: GitUrl,
  branch: string | null,
  onProgress: (progress: Progress) => void,
): Promise<void> {
  await ensureMirror(mirror, remote);
  for (const path of readdirSync(mirror, { recursive: true, encoding: 'utf8' })) {
    if (/\.lock$|[/\\]tmp_(?:pack|idx)_\w+$/.test(path)) rmSync(join(mirror, path), { force: true });
  }
  // Scans find the web page of a repository from this. It holds no credentials.
  await remoteGit(mirror, remote, ['config', '--', 'remote.origin.url', remote.url]);
  // Git also brings the tags that point into the branch, and a baseline may be one.
  const refspecs = [`+${branch ? `refs/heads/${branch}` : 'HEAD'}:refs/heads/${MIRROR_BRANCH}`];
  const options = ['--progress', '--force', '--update-shallow', '--no-recurse-submodules'];
  await remoteGit(mirror, remote, ['fetch', ...options, '--', remote.url, ...refspecs], (text) => {
    const [, done, total] = [...text.matchAll(/Receiving objects: +\d+% \((\d+)\/(\d+)\)/g)].at(-1) ?? [];
    if (total) onProgress({ phase: 'Fetching', done: Number(done), total: Number(total) });
  });
}
