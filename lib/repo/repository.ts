import { InputError } from '@/lib/input/input-error';
import { BlobReader } from './blob-reader';
import { Cache, defaultCacheRoot } from './cache';
import { CommitTree } from './commit-tree';
import { listCommit } from './diffs';
import { DiskTree } from './disk-tree';
import { existingFolder, openGit, type Git } from './git';
import type { Tree } from './tree';
import { RepoView } from './view';
import { listWorkingTree } from './working-tree';

export const MAX_FILES = 500_000;

export interface RepositoryOptions {
  /** A checkout, a bare repository or a plain folder. */
  dir: string;
  /** False reads and writes no cache on disk. */
  cache?: boolean;
  cacheDir?: string;
}

/** A repository's files at one moment. */
export interface Snapshot {
  view: RepoView;
  tree: Tree;
  /** For a working tree, the commit that it stands on. */
  commit: string | null;
  /** The paths where a working tree differs from its commit. */
  changed: string[];
}

/** An open folder or repository, with its cache. */
export class Repository {
  readonly cache: Cache;
  private readonly blobs: BlobReader | null;
  private readonly views: RepoView[] = [];

  private constructor(
    readonly folder: string,
    readonly git: Git | null,
    options: RepositoryOptions,
  ) {
    const root = options.cache === false ? null : (options.cacheDir ?? defaultCacheRoot());
    this.cache = new Cache(root, folder);
    this.blobs = git && new BlobReader(git);
  }

  static async open(options: RepositoryOptions): Promise<Repository> {
    const folder = existingFolder(options.dir);
    return new Repository(folder, await openGit(folder), options);
  }

  /** @param need What git is needed for, to name in the error. */
  requireGit(need: string): Git {
    if (this.git) return this.git;
    throw new InputError(`${this.folder} is not a git repository, which ${need} needs.`);
  }

  /** The commit that `ref` names. With no ref, the files on disk; of a bare repository, its HEAD. */
  async snapshot(ref?: string): Promise<Snapshot> {
    const { git } = this;
    if (ref !== undefined || git?.location.workTree === null) {
      const commit = await this.requireGit('reading a ref').resolveCommit(ref ?? 'HEAD');
      const snapshot = await this.checkOut(commit, false);
      if (!snapshot)
        throw new InputError(`The clone lacks objects of commit ${commit.slice(0, 10)}, so it cannot be read.`);
      return snapshot;
    }
    const [commit, working] = git ? await Promise.all([git.findCommit('HEAD'), listWorkingTree(git)]) : [null, null];
    const tree = new DiskTree(this.folder, working?.files);
    return { view: this.viewOf(tree, false), tree, commit, changed: working?.changed ?? [] };
  }

  /** A commit, straight from git objects. Null when the clone lacks one of its trees. */
  async checkOut(commit: string, movable: boolean): Promise<Snapshot | null> {
    const files = await listCommit(this.requireGit('reading a commit'), commit);
    if (!files || !this.blobs) return null;
    const tree = new CommitTree(this.blobs.read);
    for (const { path, after } of files) tree.put(path, after);
    return { view: this.viewOf(tree, movable), tree, commit, changed: [] };
  }

  close(): void {
    for (const view of this.views) view.dispose();
    this.cache.save();
    this.git?.close();
  }

  private viewOf(tree: Tree, movable: boolean): RepoView {
    let count = 0;
    for (const _ of tree.files()) {
      if (++count > MAX_FILES)
        throw new InputError(`${this.folder} holds more than ${MAX_FILES} files. Scan the app's folder.`);
    }
    const view = new RepoView(tree, this.cache, movable);
    this.views.push(view);
    return view;
  }
}
