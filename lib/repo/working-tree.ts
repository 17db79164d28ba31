import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blobId } from './blob-id';
import { blobOf } from './diffs';
import type { Git } from './git';
import { readIndex } from './git-index';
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
  await git.loadWorkingTreeSettings();
  const list = async (command: string, ...options: string[]): Promise<string[]> => {
    const output = await git.run(['--literal-pathspecs', command, '-z', ...options, '--', git.prefix || '.']);
    return output.split('\0').slice(0, -1);
  };
  const [{ entries, touched }, untracked, staged] = await Promise.all([
    readIndex(git),
    list('ls-files', '--others', '--exclude-standard', '--exclude=node_modules/'),
    // Before the first commit there is no HEAD to compare with.
    list('diff-index', '--cached', '--name-only', '--ignore-submodules=all', 'HEAD').catch(async (error: unknown) =>
      (await git.findCommit('HEAD')) ? Promise.reject(error) : [],
    ),
  ]);
  const own = (path: string): string => path.slice(git.prefix.length);
  const files = new Map<string, string | null>();
  const recheck = [...untracked];
  for (const { tag, mode, id, path } of entries) {
    if (tag !== 'H') recheck.push(path);
    else if (blobOf(mode, id)?.symlink === false && !inNodeModules(path)) files.set(own(path), id);
  }
  // Git only compared file times, which a copied checkout has all lost.
  const onDisk = (path: string): string => join(git.location.workTree!, path);
  const modified = touched.filter((path) => !holds(onDisk(path), files.get(own(path))));
  for (const path of [...recheck, ...modified]) {
    if (sizeOf(onDisk(path)) !== null && !inNodeModules(path)) files.set(own(path), null);
    else files.delete(own(path));
  }
  return { files, changed: [...new Set([...modified, ...untracked, ...staged])].map(own) };
}

/** A checkout may have written the blob with CRLF line ends. */
function holds(file: string, id: string | null | undefined): boolean {
  if ((sizeOf(file) ?? Infinity) > MAX_FILE_BYTES) return false;
  const bytes = readFileSync(file);
  return (
    blobId(bytes) === id || blobId(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === id
  );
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
