import { inNodeModules, nameOf, parentOf, ROOT } from './paths';
import type { Blob, EntryKind, Tree } from './tree';

/** The files of one commit, which can be moved to another commit a path at a time. */
export class CommitTree implements Tree {
  private readonly blobs = new Map<string, Blob>();
  private readonly folders = new Map<string, Map<string, EntryKind>>([[ROOT, new Map()]]);

  constructor(private readonly readBlob: (id: string) => Uint8Array | null) {}

  *files(): Iterable<string> {
    for (const path of this.blobs.keys()) if (this.lists(path)) yield path;
  }

  /** True if `files` has this path. */
  lists(path: string): boolean {
    return this.blobs.get(path)?.symlink === false && !inNodeModules(path);
  }

  entries(folder: string): ReadonlyMap<string, EntryKind> | null {
    return this.folders.get(folder) ?? null;
  }

  bytes(path: string): Uint8Array | null {
    const blob = this.blobs.get(path);
    return blob ? this.readBlob(blob.id) : null;
  }

  contentId(path: string): string | null {
    return this.blobs.get(path)?.id ?? null;
  }

  /** Sets or removes a file, and returns the folders whose entries changed. */
  put(path: string, blob: Blob | null): string[] {
    if (!blob) return this.blobs.delete(path) ? this.unlink(path) : [];
    this.blobs.set(path, blob);
    return this.link(path, blob.symlink ? 'symlink' : 'file');
  }

  private link(path: string, kind: EntryKind): string[] {
    const folder = parentOf(path);
    const entries = this.folders.get(folder);
    if (entries?.get(nameOf(path)) === kind) return [];
    if (entries) {
      entries.set(nameOf(path), kind);
      return [folder];
    }
    this.folders.set(folder, new Map([[nameOf(path), kind]]));
    return [folder, ...this.link(folder, 'directory')];
  }

  private unlink(path: string): string[] {
    const folder = parentOf(path);
    const entries = this.folders.get(folder)!;
    // A file and a folder can trade places within one diff, in either order.

    if (this.folders.has(path) || this.blobs.has(path)) return [folder];
    entries.delete(nameOf(path));
    if (entries.size > 0 || folder === ROOT) return [folder];
    this.folders.delete(folder);
    return [folder, ...this.unlink(folder)];
  }
}
