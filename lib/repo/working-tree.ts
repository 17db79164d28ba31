import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blobId } from './blob-id';
import { blobOf } from './diffs';
import type { Git } from './git';
import { inNodeModules } from './paths';
import { MAX_FILE_BYTES } from './tree';

export interface WorkingFiles {
  /** Tracked and untracked files that are not ignored, each with its blob id when it is unchanged. */
  files: Map<string, string | null>;
  /** The paths that differ from HEAD. */
  changed: string[];
}

/** Lists a checkout through its index, which spares reading the files that have not changed. */
export async function listWorkingTree(git: Git): Promise<WorkingFiles> {
  const list = async (command: string, ...options: string[]): Promise<string[]> => {
    const output = await git.run(['--literal-pathspecs', command, '-z', ...options, '--', git.prefix || '.']);
    return output.split('\0').slice(0, -1);
  };
  // Looking into a submodule would run git under that submodule's config.
  const byName = ['--name-only', '--ignore-submodules=all'];
  const [indexed, untracked, touched, staged] = await Promise.all([
    list('ls-files', '--stage', '-v'),
    list('ls-files', '--others', '--exclude-standard', '--exclude=node_modules/'),
    list('diff-files', ...byName),
    // Before the first commit there is no HEAD to compare with.
    list('diff-index', '--cached', ...byName, 'HEAD').catch(async (error: unknown) =>
      (await git.findCommit('HEAD')) ? Promise.reject(error) : [],
    ),
  ]);
  const own = (path: string): string => path.slice(git.prefix.length);
  const files = new Map<string, string | null>();
  const recheck = [...untracked];
  for (const entry of indexed) {
    const tab = entry.indexOf('\t');
    const [tag, mode, id] = entry.slice(0, tab).split(' ') as [string, string, string];
    const path = entry.slice(tab + 1);
    // Any other tag marks a file that git has been told not to look at.
    if (tag !== 'H') recheck.push(path);
    else if (blobOf(mode, id)?.symlink === false && !inNodeModules(path)) files.set(own(path), id);
  }
  // Git only compared file times, which a copied checkout has all lost.
  const onDisk = (path: string): string => join(git.location.workTree!, path);
  const modified = touched.filter(
    (path) =>
      (sizeOf(onDisk(path)) ?? Infinity) > MAX_FILE_BYTES ||
      blobId(readFileSync(onDisk(path))) !== files.get(own(path)),
  );
  for (const path of [...recheck, ...modified]) {
    if (sizeOf(onDisk(path)) !== null && !inNodeModules(path)) files.set(own(path), null);
    else files.delete(own(path));
  }
  return { files, changed: [...new Set([...modified, ...untracked, ...staged])].map(own) };
}

/** Null for anything but a regular file. */
function sizeOf(path: string): number | null {
  try {
    const stats = lstatSync(path);
    return stats.isFile() ? stats.size : null;
  } catch {
    return null;
  }
}
