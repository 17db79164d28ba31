// Git compares file times by the second, so it reads again every file that was written in the index's own second.
// After a clone that is most of them, on every run. Comparing nanoseconds here spares those reads.
import { copyFileSync, lstatSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@/lib/input/input-error';
import type { Git } from './git';

const NANOSECONDS = 1_000_000_000n;
/** With --debug, an entry's times follow its path. */
const ENTRY = /(\S) (\d+) (\w+) \d\t([^\0]+)\0(?: {2}ctime.*\n {2}mtime: (\d+):(\d+)\n)?(?: {2}.*\n)*/gy;

export interface IndexEntry {
  /** H, unless git has been told not to look at the file. */
  tag: string;
  mode: string;
  id: string;
  path: string;
}

export interface Index {
  entries: IndexEntry[];
  /** The files whose times or size are not as recorded. Their content may be. */
  touched: string[];
}

export async function readIndex(git: Git): Promise<Index> {
  const { gitDir, workTree } = git.location;
  const stats = statSync(join(gitDir, 'index'), { bigint: true, throwIfNoEntry: false });
  if (!stats?.isFile()) return { entries: [], touched: [] };
  const writtenAt = stats.mtimeNs;
  const env = { GIT_INDEX_FILE: postdatedCopy(gitDir, git.standIn) };
  const list = (...command: string[]): Promise<string> =>
    git.run(['--literal-pathspecs', ...command, '-z', '--', git.prefix || '.'], env);
  const [listing, differing] = await Promise.all([
    list('ls-files', '--stage', '-v', '--debug'),
    // Looking into a submodule would run git under that submodule's config.
    list('diff-files', '--name-only', '--ignore-submodules=all'),
  ]);
  const entries: IndexEntry[] = [];
  const touched = new Set(differing.split('\0').slice(0, -1));
  const second = Number(writtenAt / NANOSECONDS);
  let unread = listing.length;
  for (const [whole, tag = '', mode = '', id = '', path = '', seconds, fraction] of listing.matchAll(ENTRY)) {
    unread -= whole.length;
    entries.push({ tag, mode, id, path });
    if (Number(seconds) < second || tag !== 'H' || !mode.startsWith('10')) continue;
    const now = modifiedAt(join(workTree!, path));
    if (now !== BigInt(seconds ?? 0) * NANOSECONDS + BigInt(fraction ?? 0) || now >= writtenAt) touched.add(path);
  }
  if (unread > 0) throw new InputError('This version of git lists its index in an unknown form. Scan with --ref HEAD.');
  return { entries, touched: [...touched] };
}

/** Git trusts the recorded times of every file that is older than its index. */
function postdatedCopy(gitDir: string, folder: string): string {
  for (const name of readdirSync(gitDir)) {
    if (/^(?:index|sharedindex\.\w+)$/.test(name) && statSync(join(gitDir, name), { throwIfNoEntry: false })?.isFile())
      copyFileSync(join(gitDir, name), join(folder, name));
  }
  const later = Date.now() / 1000 + 60;
  utimesSync(join(folder, 'index'), later, later);
  return join(folder, 'index');
}

function modifiedAt(path: string): bigint | null {
  try {
    return lstatSync(path, { bigint: true }).mtimeNs;
  } catch {
    return null;
  }
}
