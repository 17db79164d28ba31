import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { join, relative, sep } from 'node:path';
import { InputError } from '@/lib/input/input-error';
import { createStandIn, locateGit, type GitLocation } from './git-dir';
import { workingTreeSettings } from './git-settings';
import { MAX_FILE_BYTES } from './tree';

export interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

type Env = Record<string, string>;

/** Read-only git on a repository that is not trusted. */
export class Git {
  /** The temporary git directory, which goes when this closes. */
  readonly standIn: string;
  private readonly env: NodeJS.ProcessEnv;
  private settings: string[] = [];
  private readonly running = new Set<ChildProcessWithoutNullStreams>();
  private readonly commits = new Map<string, Promise<string | null>>();

  /** @param prefix The folder that was opened, from the top of the repository, with its trailing slash; or empty. */
  constructor(
    readonly location: GitLocation,
    readonly prefix: string,
  ) {
    this.standIn = createStandIn(location);
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
    this.env = {
      ...(Object.fromEntries(inherited) as NodeJS.ProcessEnv),
      GIT_DIR: this.standIn,
      GIT_INDEX_FILE: join(location.gitDir, 'index'),
      GIT_WORK_TREE: location.workTree ?? this.standIn,
      GIT_CONFIG_GLOBAL: process.platform === 'win32' ? 'NUL' : devNull,
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_NO_REPLACE_OBJECTS: '1',
      GIT_OPTIONAL_LOCKS: '0',
      GIT_TERMINAL_PROMPT: '0',
      LC_ALL: 'C',
    };
  }

  /** Call it before listing a working tree. */
  async loadWorkingTreeSettings(): Promise<void> {
    const { commonDir, workTree } = this.location;
    if (workTree) this.settings = await workingTreeSettings(this.standIn, commonDir, workTree);
  }

  /** Commands run at the top of the repository. */
  spawn(args: readonly string[], env: Env = {}): ChildProcessWithoutNullStreams {
    const child = spawn('git', [...this.settings, ...args], {
      cwd: this.env.GIT_WORK_TREE,
      env: { ...this.env, ...env },
    });
    // Git may stop reading before all of its input is written; its exit code tells why.
    child.stdin.on('error', () => {});
    this.running.add(child);
    child.on('close', () => this.running.delete(child));
    return child;
  }

  attempt(args: readonly string[], input = '', env?: Env): Promise<GitResult> {
    const child = this.spawn(args, env);
    const stdout: Buffer[] = [];
    let stderr = '';
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
    child.stdin.end(input);
    return new Promise((resolve, reject) => {
      child.on('error', (error) => reject(new InputError(`git could not be run: ${error.message}`)));
      child.on('close', (code) => resolve({ ok: code === 0, stdout: Buffer.concat(stdout), stderr }));
    });
  }

  async run(args: readonly string[], env?: Env): Promise<string> {
    const { ok, stdout, stderr } = await this.attempt(args, '', env);
    if (!ok) throw new InputError(`git ${args[0]} failed: ${stderr.trim().split('\n').at(-1)}`);
    return stdout.toString();
  }

  /** Null when the object is missing or too large. */
  readBlobSync(id: string): Buffer | null {
    const options = { cwd: this.standIn, env: this.env, maxBuffer: MAX_FILE_BYTES };
    const { status, stdout } = spawnSync('git', ['cat-file', 'blob', id], options);
    return status === 0 ? stdout : null;
  }

  /** A ref is looked up once, so every part of a run sees it at the same commit. */
  findCommit(ref: string): Promise<string | null> {
    const commit = this.commits.get(ref) ?? this.lookUp(ref);
    this.commits.set(ref, commit);
    return commit;
  }

  private async lookUp(ref: string): Promise<string | null> {
    if (ref.startsWith('-') || ref.includes('\0')) return null;
    const { ok, stdout } = await this.attempt(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
    const id = stdout.toString().trim();
    return ok && /^[0-9a-f]+$/.test(id) ? id : null;
  }

  async resolveCommit(ref: string): Promise<string> {
    const commit = await this.findCommit(ref);
    if (commit) return commit;
    const hint = this.isShallow() ? ' This clone is shallow: git fetch --unshallow may bring it.' : '';
    throw new InputError(
      `Unknown ref ${JSON.stringify(ref)}: the repository has no such commit, branch or tag.${hint}`,
    );
  }

  /** The branch that `ref` names; null for a tag, a commit or a detached HEAD. */
  async branch(ref = 'HEAD'): Promise<string | null> {
    if (ref.startsWith('-')) return null;
    const { stdout } = await this.attempt(['rev-parse', '--verify', '--quiet', '--symbolic-full-name', ref]);
    return /^refs\/(?:heads|remotes\/[^/]+)\/(.+)$/m.exec(stdout.toString())?.[1] ?? null;
  }

  /** The commits whose parents a shallow clone has cut off. */
  shallowCommits(): string[] {
    const file = join(this.standIn, 'shallow');
    return existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
  }

  isShallow(): boolean {
    return this.shallowCommits().length > 0;
  }

  close(): void {
    for (const child of this.running) child.kill();
    rmSync(this.standIn, { recursive: true, force: true });
  }
}

/** The real path of a folder that must exist. */
export function existingFolder(dir: string): string {
  if (!existsSync(dir)) throw new InputError(`No such folder: ${dir}`);
  if (!statSync(dir).isDirectory()) throw new InputError(`Not a folder: ${dir}`);
  return realpathSync(dir);
}

/** Null for a plain folder, and for one that lies in a checkout but of which git tracks nothing. */
export async function openGit(dir: string): Promise<Git | null> {
  const folder = existingFolder(dir);
  const location = locateGit(folder);
  if (!location) return null;
  const inside = location.workTree ? relative(location.workTree, folder).replaceAll(sep, '/') : '';
  const git = new Git(location, inside && `${inside}/`);
  if (!inside || (await git.attempt(['--literal-pathspecs', 'ls-files', '--', git.prefix])).stdout.length > 0)
    return git;
  git.close();
  return null;
}
