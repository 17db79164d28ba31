// A repository's config can name programs for git to run: hooks, filters, fsmonitor, ssh commands for lazy fetches.
// So git is never pointed at the repository. It gets a stand-in git directory that borrows the objects and refs.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export interface GitLocation {
  /** Holds HEAD and the index. */
  gitDir: string;
  /** Holds objects, refs and config. It differs from `gitDir` in a linked working tree. */
  commonDir: string;
  /** Null for a bare repository. */
  workTree: string | null;
}

function textOf(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, 'utf8') : '';
}

function locationOf(gitDir: string, workTree: string | null): GitLocation | null {
  if (!/^(?:ref:|[0-9a-f]{40})/.test(textOf(join(gitDir, 'HEAD')))) return null;
  const commonDir = resolve(gitDir, textOf(join(gitDir, 'commondir')).trim());
  return existsSync(join(commonDir, 'objects')) ? { gitDir, commonDir, workTree } : null;
}

/** The repository that `folder` is, or lies in. */
export function locateGit(folder: string): GitLocation | null {
  const bare = locationOf(folder, null);
  if (bare) return bare;
  for (let top = folder; ; top = dirname(top)) {
    const marker = join(top, '.git');
    const linked = /^gitdir: (.+)$/m.exec(textOf(marker))?.[1];
    const found = existsSync(marker) && locationOf(linked ? resolve(top, linked.trim()) : marker, top);
    if (found) return found;
    if (dirname(top) === top) return null;
  }
}

export function readGitConfig({ commonDir }: GitLocation): string {
  return textOf(join(commonDir, 'config'));
}

/** Makes the stand-in, in a temporary folder that the caller removes. */
export function createStandIn(location: GitLocation): string {
  const { gitDir, commonDir } = location;
  const standIn = mkdtempSync(join(tmpdir(), 'shimboard-git-'));
  const borrow = (from: string, name: string): void => {
    const source = join(from, name);
    const stats = statSync(source, { throwIfNoEntry: false });
    if (stats?.isDirectory()) symlinkSync(source, join(standIn, name), 'junction');
    else if (stats?.isFile()) copyFileSync(source, join(standIn, name));
  };
  mkdirSync(join(standIn, 'info'));
  for (const name of ['objects', 'refs', 'reftable', 'packed-refs', 'shallow', 'info/exclude']) borrow(commonDir, name);
  for (const name of ['HEAD', 'FETCH_HEAD', 'ORIG_HEAD']) borrow(gitDir, name);
  if (!existsSync(join(standIn, 'refs'))) mkdirSync(join(standIn, 'refs'));

  // Only these settings carry over, and only with values from a fixed list.
  const config = readGitConfig(location);
  const carry = (pattern: RegExp): string => pattern.exec(config)?.[0] ?? '';
  const extensions = [/^\s*objectformat\s*=\s*sha256$/im, /^\s*refstorage\s*=\s*reftable$/im].map(carry);
  const lines = ['[core]', 'repositoryformatversion = 1', 'autocrlf = input', 'safecrlf = false'];
  writeFileSync(join(standIn, 'config'), [...lines, '[extensions]', ...extensions, ''].join('\n'));
  return standIn;
}
