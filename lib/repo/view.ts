import { decodeText } from '@/lib/input/decode-text';
import { CommitTree } from './commit-tree';
import { Input, MemoTable, type MemoOptions } from './memo';
import { childOf, extensionOf, joinPath, nameOf, parentOf, ROOT } from './paths';
import type { Blob, EntryKind, Tree } from './tree';

const MAX_SYMLINK_HOPS = 32;

/** Keeps JSON values by a key that names the content they were derived from. */
export interface DerivedStore {
  get(key: string): unknown;
  set(key: string, value: unknown): void;
}

export interface Variable<T> {
  get(): T;
  set(value: T): void;
}

interface Resolved {
  path: string;
  kind: 'file' | 'directory';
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
  private readonly realFolders: (folder: string) => string | null;
  private groups: Map<string, Set<string>> | undefined;

  /** @param movable Whether `move` will be called. */
  constructor(
    private readonly tree: Tree,
    private readonly derived: DerivedStore = new Map(),
    movable = false,
  ) {
    this.memos = new MemoTable(movable);
    this.realFolders = this.family('real-folder', (folder) => asFolder(this.resolve(folder)));
  }

  /** The repository's own files with this name, sorted. Ignored files and node_modules are left out. */
  filesNamed(name: string): readonly string[] {
    return this.group(`name:${name}`);
  }

  /** As `filesNamed`, by an extension such as ".swift". */
  filesWithExtension(extension: string): readonly string[] {
    return this.group(`extension:${extension}`);
  }

  /** What is at `path`, following symlinks. Sees ignored files and node_modules, as Metro does. */
  kind(path: string): 'file' | 'directory' | null {
    return this.resolve(path)?.kind ?? null;
  }

  realPath(path: string): string | null {
    return this.resolve(path)?.path ?? null;
  }

  /** The names in a folder, sorted. Empty when there is no such folder. */
  list(folder: string): string[] {
    const found = this.resolve(folder);
    return found?.kind === 'directory' ? [...(this.entries(found.path)?.keys() ?? [])].sort() : [];
  }

  /** Decoded, with `\n` line ends. Null when the file is missing or cannot be read. */
  text(path: string): string | null {
    const file = this.file(path);
    const bytes = file === null ? null : this.tree.bytes(file);
    return bytes && decodeText(bytes);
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
    const id = this.contentId(path);
    if (id === null) return null;
    const key = derivedKey(kind, id);
    const kept = this.derived.get(key);
    if (kept !== undefined) return kept as T;
    const text = this.text(path);
    if (text === null) return null;
    const value = compute(text);
    this.derived.set(key, value);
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
    if (!this.groups || wasListed === tree.lists(path)) return;
    for (const key of groupKeys(path)) {
      if (wasListed) this.groups.get(key)?.delete(path);
      else addTo(this.groups, key, path);
      this.inputs.get(key)?.changed();
    }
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
      if (!this.groups) {
        this.groups = new Map();
        for (const path of this.tree.files()) for (const each of groupKeys(path)) addTo(this.groups, each, path);
      }
      return [...(this.groups.get(key) ?? [])].sort();
    });
  }

  private entries(folder: string): ReadonlyMap<string, EntryKind> | null {
    this.depend('folder:', folder);
    return this.tree.entries(folder);
  }

  private file(path: string): string | null {
    const found = this.resolve(path);
    if (found?.kind !== 'file') return null;
    this.depend('file:', found.path);
    return found.path;
  }

  /** ".." and absolute paths name no entry, so neither a path nor a symlink can lead outside. */
  private resolve(path: string, hops = 0): Resolved | null {
    if (path === ROOT) return { path, kind: 'directory' };
    if (path === '' || path[0] === '/' || hops > MAX_SYMLINK_HOPS) return null;
    const parent = parentOf(path);
    const folder = hops === 0 ? this.realFolder(parent) : asFolder(this.resolve(parent, hops));
    if (folder === null) return null;
    const name = nameOf(path);
    const kind = this.entries(folder)?.get(name);
    if (!kind) return null;
    const real = folder === parent ? path : childOf(folder, name);
    if (kind !== 'symlink') return { path: real, kind };
    this.depend('file:', real);
    const target = Buffer.from(this.tree.bytes(real) ?? []).toString();
    return target === '' || target[0] === '/' ? null : this.resolve(joinPath(folder, target), hops + 1);
  }

  private realFolder(folder: string): string | null {
    return folder === ROOT ? ROOT : this.realFolders(folder);
  }
}

export function derivedKey(kind: string, contentId: string): string {
  return `${contentId} ${kind}`;
}

function asFolder(found: Resolved | null): string | null {
  return found?.kind === 'directory' ? found.path : null;
}

function groupKeys(path: string): string[] {
  return [`name:${nameOf(path)}`, `extension:${extensionOf(path)}`];
}

function addTo(groups: Map<string, Set<string>>, key: string, path: string): void {
  const group = groups.get(key);
  if (group) group.add(path);
  else groups.set(key, new Set([path]));
}
