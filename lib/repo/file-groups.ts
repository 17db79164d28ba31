import { extensionOf, nameOf } from './paths';
import type { Tree } from './tree';

export const byName = (name: string): string => `name:${name}`;
export const byExtension = (extension: string): string => `extension:${extension}`;

/** A tree's files by name and by extension, indexed on first use. */
export class FileGroups {
  private groups: Map<string, Set<string>> | undefined;

  constructor(private readonly tree: Tree) {}

  /** Sorted. */
  members(key: string): string[] {
    if (!this.groups) {
      this.groups = new Map();
      for (const path of this.tree.files()) this.update(path, true);
    }
    return [...(this.groups.get(key) ?? [])].sort();
  }

  /** Records that a file came or went, and returns the keys of its groups. */
  update(path: string, present: boolean): string[] {
    const keys = [byName(nameOf(path)), byExtension(extensionOf(path))];
    for (const key of keys) {
      const group = this.groups?.get(key);
      if (!present) group?.delete(path);
      else if (group) group.add(path);
      else this.groups?.set(key, new Set([path]));
    }
    return keys;
  }
}
