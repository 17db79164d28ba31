export type EntryKind = 'file' | 'directory' | 'symlink';

/** Files past this size are not read. It leaves room for the largest lockfiles. */
export const MAX_FILE_BYTES = 32 * 1024 * 1024;

/** Where a view's files come from. No path given to a tree passes through a symlink. */
export interface Tree {
  /** The files that belong to the repository: not ignored, and outside node_modules. */
  files(): Iterable<string>;
  /** All that a folder holds, ignored files and node_modules too. */
  entries(folder: string): ReadonlyMap<string, EntryKind> | null;
  /** Null when the file is missing or too large. For a symlink, its target. */
  bytes(path: string): Uint8Array | null;
  /** The file's git blob id. */
  contentId(path: string): string | null;
}

export interface Blob {
  id: string;
  symlink: boolean;
}

/** One path of a diff. */
export interface Change {
  path: string;
  before: Blob | null;
  after: Blob | null;
}
