// The files that Metro sees: those under its watch folders with a known extension, less the blocked.
import { childOf, extensionOf, inNodeModules, isInside, nameOf, parentOf, ROOT } from '@/lib/repo/paths';

import { isOutside, mounted } from '@/lib/sandbox/mount';
import { isUnknown } from '@/lib/sandbox/unknown';
import { virtualPath, type VirtualPath } from '@/lib/install/virtual-path';
import type { Project } from '../project';
import { unknown, unknownIn, type Outcome } from './outcome';

/** Why Metro does not see a path, or an unknown outcome when that cannot be told. Null when it does. */
export type Hidden = 'unwatched' | 'blocked' | Outcome | null;

export class FileMap {
  private readonly roots: string[];
  private readonly extensions: Set<string>;
  private readonly unknownRoot: Outcome | null;
  private readonly unknownBlock: Outcome | null;
  private readonly verdicts = new Map<string, Hidden>();

  constructor(private readonly project: Project) {
    const { watchFolders, blockList, sourceExts, assetExts, additionalExts } = project.setup.settings;
    this.roots = watchFolders.map((folder) => (/^[./]+$/.test(folder) ? ROOT : folder));
    this.extensions = new Set(
      [...sourceExts, ...assetExts, ...additionalExts].map((each) => `.${each.split('.').pop()}`),
    );
    this.unknownRoot = unknownIn(watchFolders.find(isUnknown), 'watchFolders');
    this.unknownBlock = unknownIn(blockList.find(({ source }) => isUnknown(source))?.source, 'blockList');
  }

  /** The file at exactly this path. */
  file(path: string): Outcome | null {
    const { view } = this.project;
    const virtual = virtualPath(view, path);
    if (virtual) return this.through(virtual, (real) => this.file(real));
    if (view.kind(path) !== 'file') return null;
    const real = view.realPath(path)!;
    if (!this.extensions.has(extensionOf(real)) && nameOf(real) !== 'package.json') return null;
    return this.unless(this.hiddenFile(path), { type: 'file', path: real });
  }

  /** Continues at the real path of a package that is not on disk, or settles on it when its files are unknown. */
  through(virtual: VirtualPath, proceed: (path: string) => Outcome | null): Outcome | null {
    const hidden = this.hiddenPackage(virtual);
    if (hidden || !virtual.opaque) return hidden ? this.unless(hidden, null) : proceed(virtual.path);
    return { type: 'file', path: sampleFile(virtual) };
  }

  hiddenPackage(virtual: VirtualPath): Hidden {
    const link = virtual.entry === virtual.opaque ? null : this.hidden(virtual.entry);
    return link ?? (virtual.opaque ? this.hidden(sampleFile(virtual)) : null);
  }

  /** A link has to be seen as well as its target. */
  hiddenFile(path: string): Hidden {
    const { view } = this.project;
    const real = view.realPath(path) ?? path;
    if (real === path) return this.hidden(path);
    let link = path;
    while (view.realPath(parentOf(link)) !== parentOf(link)) link = parentOf(link);
    return this.roots.some((root) => root !== link && isInside(link, root) && isInside(root, path)) ||
      this.roots.includes(link)
      ? this.blocked(path)
      : (this.hidden(link) ?? this.hidden(real));
  }

  hidden(path: string): Hidden {
    let verdict = this.verdicts.get(path);
    if (verdict === undefined) {
      const watched = !isOutside(path) && this.roots.some((root) => isInside(root, path));
      verdict = watched ? this.blocked(path) : this.unknownRoot ? this.doubt(path, this.unknownRoot) : 'unwatched';
      this.verdicts.set(path, verdict);
    }
    return verdict;
  }

  private blocked(path: string): Hidden {
    const { settings, configFile } = this.project.setup;
    for (const pattern of settings.blockList) {
      const match = this.project.match(pattern, mounted(path), configFile);
      if (match) return 'blocked';
      if (match === undefined) return this.doubt(path, unknown('a blockList expression ran too long'));
    }
    return this.unknownBlock && this.doubt(path, this.unknownBlock);
  }

  /** Metro must see the sources that the app imports, or there would be no app. Which copy of a package wins is open. */
  private doubt(path: string, outcome: Outcome): Outcome | null {
    return inNodeModules(path) ? outcome : null;
  }

  private unless(hidden: Hidden, outcome: Outcome | null): Outcome | null {
    return hidden === null ? outcome : typeof hidden === 'string' ? null : hidden;
  }
}

function sampleFile({ path, opaque }: VirtualPath): string {
  if (path === opaque) return childOf(path, 'index.js');
  return extensionOf(path) ? path : `${path}.js`;
}
