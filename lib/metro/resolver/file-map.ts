// The files that Metro sees: those under its watch folders with a known extension, less the blocked.
import { virtualPath, type VirtualPath } from '@/lib/install/virtual-path';
import { childOf, extensionOf, inNodeModules, isInside, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { isOutside, mounted } from '@/lib/sandbox/mount';
import { isUnknown } from '@/lib/sandbox/unknown';
import type { Matcher, PatternSource } from '../config/pattern';
import type { Settings } from '../config/settings';
import type { Resolution } from '../types';
import { resolvedTo, unknown, unknownIn } from './resolution';

/** Why Metro does not see a path, or an unknown resolution when that cannot be told. Null when it does. */
export type Hidden = 'unwatched' | 'blocked' | Resolution | null;

export class FileMap {
  private readonly roots: string[];
  private readonly extensions: Set<string>;
  private readonly unknownRoot: Resolution | null;
  private readonly unknownBlock: Resolution | null;
  private readonly verdicts = new Map<string, Hidden>();

  constructor(
    private readonly view: RepoView,
    private readonly settings: Settings,
    private readonly match: (pattern: PatternSource, text: string) => ReturnType<Matcher>,
  ) {
    const { watchFolders, blockList, sourceExts, assetExts, additionalExts, mayWatchMore } = settings;
    const extensions = [...sourceExts, ...assetExts, ...additionalExts];
    this.roots = watchFolders.map((folder) => (/^[./]+$/.test(folder) ? ROOT : folder));
    this.extensions = new Set(extensions.map((each) => `.${each.split('.').pop()}`));
    this.unknownRoot = mayWatchMore ? unknown(mayWatchMore) : unknownIn(watchFolders.find(isUnknown), 'watchFolders');
    this.unknownBlock = unknownIn(blockList.map(({ source }) => source).find(isUnknown), 'blockList');
  }

  /** The file at exactly this path. */
  file(path: string): Resolution | null {
    const { view } = this;
    const virtual = virtualPath(view, path);
    if (virtual) return this.through(virtual, (real) => this.file(real));
    const real = view.kind(path) === 'file' ? view.realPath(path) : null;
    if (real === null) return null;
    if (!this.extensions.has(extensionOf(real)) && nameOf(real) !== 'package.json') return null;
    const hidden = this.hiddenFile(path, real);
    return hidden ? whenHidden(hidden) : resolvedTo(view, real);
  }

  /** For a package that is not on disk: goes on at its source, or ends in it when its files are unknown. */
  through(virtual: VirtualPath, proceed: (path: string) => Resolution | null): Resolution | null {
    const hidden = this.hiddenPackage(virtual);
    if (hidden) return whenHidden(hidden);
    return virtual.opaque ? resolvedTo(this.view, likelyFile(virtual)) : proceed(virtual.path);
  }

  hiddenPackage(virtual: VirtualPath): Hidden {
    const link = virtual.entry === virtual.opaque ? null : this.hidden(virtual.entry);
    return link ?? (virtual.opaque ? this.hidden(likelyFile(virtual)) : null);
  }

  /** Metro has to see a symlink as well as its target, unless the link leads to a watch folder. */
  hiddenFile(path: string, real = this.view.realPath(path) ?? path): Hidden {
    if (real === path) return this.hidden(path);
    let link = path;
    while (this.view.realPath(parentOf(link)) !== parentOf(link)) link = parentOf(link);
    const isWatchedThroughLink = this.roots.some((root) => isInside(link, root) && isInside(root, path));
    return isWatchedThroughLink ? this.blocked(path) : (this.hidden(link) ?? this.hidden(real));
  }

  hidden(path: string): Hidden {
    let verdict = this.verdicts.get(path);
    if (verdict === undefined) this.verdicts.set(path, (verdict = this.findHidden(path)));
    return verdict;
  }

  private findHidden(path: string): Hidden {
    const isWatched = !isOutside(path) && this.roots.some((root) => isInside(root, path));
    if (isWatched) return this.blocked(path);
    return this.unknownRoot ? (this.blocked(path) ?? inDoubt(path, this.unknownRoot)) : 'unwatched';
  }

  private blocked(path: string): Hidden {
    for (const pattern of this.settings.blockList) {
      const match = this.match(pattern, mounted(path));
      if (match) return 'blocked';
      if (match === undefined) return inDoubt(path, unknown('a blockList expression ran too long'));
    }
    const folder = parentOf(path);
    const isCrawled = this.settings.blocksFolders && !this.roots.some((root) => isInside(folder, root));
    if (isCrawled && this.hidden(folder) === 'blocked') return 'blocked';
    return this.unknownBlock && inDoubt(path, this.unknownBlock);
  }
}

/** Metro must see the sources that the app imports, or there would be no app. Only a package's copy is in doubt. */
function inDoubt(path: string, doubt: Resolution): Resolution | null {
  return inNodeModules(path) ? doubt : null;
}

function whenHidden(hidden: NonNullable<Hidden>): Resolution | null {
  return typeof hidden === 'string' ? null : hidden;
}

/** A name to test against `blockList`, for a package whose files are unknown. */
function likelyFile({ path, opaque }: VirtualPath): string {
  if (path === opaque) return childOf(path, 'index.js');
  return extensionOf(path) ? path : `${path}.js`;
}
