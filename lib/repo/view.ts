import { decodeText } from '@/lib/input/decode-text';
import { CommitTree } from './commit-tree';
import { byExtension, byName, FileGroups } from './file-groups';
import { locate, realFolder, type Folders } from './locate';
import { Input, MemoTable, type MemoOptions } from './memo';
import type { Blob, EntryKind, Tree } from './tree';

/** Keeps JSON values by a key that names the content they were derived from. */
export interface DerivedStore {
  get(key: string): unknown;
  set(key: string, value: unknown): void;
}

export interface Variable<T> {
  get(): T;
  set(value: T): void;
}

/**
 * One read-only view of a repository's files. Nothing outside the repository can be reached through it.
 *
 * History moves a view from commit to commit, so analysis must cache through `memo` and `derive` alone: they know
 * what was read and when it changes.
 */
export class RepoView {
  private readonly memos: MemoTable;
  private readonly inputs = new Map<string, Input>();
  private readonly folders: Folders;
  private readonly groups: FileGroups;

  /** @param movable True if `move` will be called. */
  constructor(
    private readonly tree: Tree,
    private readonly derived: DerivedStore = new Map(),
    movable = false,
  ) {
    this.memos = new MemoTable(movable);
    this.groups = new FileGroups(tree);
    this.folders = {
      entries: (folder) => this.entries(folder),
      linkTarget: (link) => this.linkTarget(link),
      real: this.family('real-folder', (folder) => realFolder(this.folders, folder)),
    };
  }

  /** The repository's own files with this name, sorted. Ignored files and node_modules are left out. */
  filesNamed(name: string): readonly string[] {
    return this.group(byName(name));
  }

  /** As `filesNamed`, by an extension such as ".swift". */
  filesWithExtension(extension: string): readonly string[] {
    return this.group(byExtension(extension));
  }

  /** What is at `path`, following symlinks. Sees ignored files and node_modules, as Metro does. */
  kind(path: string): 'file' | 'directory' | null {
    return locate(this.folders, path)?.kind ?? null;
  }

  realPath(path: string): string | null {
    return locate(this.folders, path)?.path ?? null;
  }

  /** The names in a folder, sorted. Empty when there is no such folder. */
  list(folder: string): string[] {
    const found = locate(this.folders, folder);
    return found?.kind === 'directory' ? [...(this.entries(found.path)?.keys() ?? [])].sort() : [];
  }

  /** Decoded, with `\n` line ends. Null when the file is missing or cannot be read. */
  text(path: string): string | null {
    const file = this.file(path);
    return file === null ? null : this.decode(file);
  }

  bytes(path: string): Uint8Array | null {
    const file = this.file(path);
    return file === null ? null : this.tree.bytes(file);
  }

  contentId(path: string): string | null {
    const file = this.file(path);
    return file === null ? null : this.tree.contentId(file);
  }

  /**
   * A JSON value that depends on one file's text alone, computed once per distinct content and kept on disk.
   * `kind` must name everything else that `compute` depends on. Null when the file cannot be read.
   */
  derive<T>(kind: string, path: string, compute: (text: string) => T): T | null {
    const file = this.file(path);
    if (file === null) return null;
    const id = this.tree.contentId(file);
    if (id === null) return null;
    const cached = this.derived.get(derivedKey(kind, id));
    if (cached !== undefined) return cached as T | null;
    const text = this.decode(file);
    if (text === null) return null;
    const value = compute(text);
    this.derived.set(derivedKey(kind, id), value);
    return value;
  }

  /**
   * Computes once, and again only when something that it read through this view has changed. The first `compute`
   * given for a key is the one that is run again, so it may close over nothing but what the key names.
   */
  memo<T>(key: string, compute: () => T, options?: MemoOptions<T>): T {
    return this.memos.get(key, compute, options);
  }

  /** A memo for each subject, such as each file. Asking it builds no key, which matters in a loop over all files. */
  family<T>(kind: string, compute: (subject: string) => T, options?: MemoOptions<T>): (subject: string) => T {
    return this.memos.family(kind, compute, options);
  }

  /** A value from outside the files that results may depend on. */
  variable<T>(value: T): Variable<T> {
    const input = new Input();
    return {
      get: () => {
        this.memos.read(input);
        return value;
      },
      set: (next) => {
        value = next;
        input.changed();
      },
    };
  }

  /** Sets or removes one file of a commit's view. */
  move(path: string, blob: Blob | null): void {
    const { tree } = this;
    if (!(tree instanceof CommitTree) || !this.memos.tracking) throw new Error('This view cannot be moved');
    const wasListed = tree.lists(path);
    for (const folder of tree.put(path, blob)) this.inputs.get(`folder:${folder}`)?.changed();
    this.inputs.get(`file:${path}`)?.changed();
    if (wasListed === tree.lists(path)) return;
    for (const key of this.groups.update(path, !wasListed)) this.inputs.get(key)?.changed();
  }

  /** Frees results that earlier commits left behind. */
  sweep(): void {
    this.memos.sweep();
  }

  dispose(): void {
    this.memos.dispose();
  }

  private depend(kind: string, subject: string): void {
    if (!this.memos.tracking) return;
    const key = kind + subject;
    let input = this.inputs.get(key);
    if (!input) this.inputs.set(key, (input = new Input()));
    this.memos.read(input);
  }

  private group(key: string): readonly string[] {
    return this.memo(`files:${key}`, () => {
      this.depend('', key);
      return this.groups.members(key);
    });
  }

  private decode(file: string): string | null {
    const bytes = this.tree.bytes(file);
    return bytes && decodeText(bytes);
  }

  private entries(folder: string): ReadonlyMap<string, EntryKind> | null {
    this.depend('folder:', folder);
    return this.tree.entries(folder);
  }

  private file(path: string): string | null {
    const found = locate(this.folders, path);
    if (found?.kind !== 'file') return null;
    this.depend('file:', found.path);
    return found.path;
  }

  private linkTarget(link: string): string {
    this.depend('file:', link);
    return Buffer.from(this.tree.bytes(link) ?? []).toString();
  }
}

export function derivedKey(kind: string, contentId: string): string {
  return `${contentId} ${kind}`;
}
