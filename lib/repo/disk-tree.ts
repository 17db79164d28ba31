import { lstatSync, readdirSync, readFileSync, readlinkSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { blobId } from './blob-id';
import { childOf, ROOT } from './paths';
import { MAX_FILE_BYTES, type EntryKind, type Tree } from './tree';

/** What installs and builds leave behind, for a plain folder that has no git to say what is ignored. */
const GENERATED_FOLDERS = new Set(['node_modules', 'Pods', '.expo', '.gradle', 'DerivedData', '.next', '.yarn']);

/** A folder as it is on disk. */
export class DiskTree implements Tree {
  readonly root: string;
  private readonly listings = new Map<string, Map<string, EntryKind> | null>();
  private readonly ids = new Map<string, string | null>();

  /** @param known The files that git lists, each with its blob id when git knows it to be unchanged. */
  constructor(
    root: string,
    private readonly known?: ReadonlyMap<string, string | null>,
  ) {
    this.root = realpathSync(root);
  }

  files(): Iterable<string> {
    return this.known?.keys() ?? this.walk(ROOT);
  }

  entries(folder: string): ReadonlyMap<string, EntryKind> | null {
    let listing = this.listings.get(folder);
    if (listing === undefined) this.listings.set(folder, (listing = this.readFolder(folder)));
    return listing;
  }

  bytes(path: string): Uint8Array | null {
    return readOnDisk(this.root, path);
  }

  contentId(path: string): string | null {
    let id = this.known?.get(path) ?? this.ids.get(path);
    if (!id) {
      const bytes = this.bytes(path);
      this.ids.set(path, (id = bytes && blobId(bytes)));
    }
    return id;
  }

  private readFolder(folder: string): Map<string, EntryKind> | null {
    const listing = new Map<string, EntryKind>();
    try {
      for (const entry of readdirSync(join(this.root, folder), { withFileTypes: true })) {
        if (entry.name === '.git') continue;
        if (entry.isFile()) listing.set(entry.name, 'file');
        else if (entry.isDirectory()) listing.set(entry.name, 'directory');
        else if (entry.isSymbolicLink()) listing.set(entry.name, 'symlink');
      }
    } catch {
      return null;
    }
    return listing;
  }

  private *walk(folder: string): Iterable<string> {
    for (const [name, kind] of this.entries(folder) ?? []) {
      if (kind === 'file') yield childOf(folder, name);
      else if (kind === 'directory' && !GENERATED_FOLDERS.has(name)) yield* this.walk(childOf(folder, name));
    }
  }
}

/** Null when the file is missing or too large. For a symlink, its target. */
export function readOnDisk(root: string, path: string): Uint8Array | null {
  const absolute = join(root, path);
  try {
    const stats = lstatSync(absolute);
    if (stats.isSymbolicLink()) return Buffer.from(linkTarget(absolute));
    return stats.isFile() && stats.size <= MAX_FILE_BYTES ? readFileSync(absolute) : null;
  } catch {
    return null;
  }
}

/** Package managers on Windows write absolute links; as relative ones they can be followed inside the view. */
function linkTarget(link: string): string {
  const target = readlinkSync(link);
  return (isAbsolute(target) ? relative(dirname(link), target) : target).replaceAll(sep, '/');
}
