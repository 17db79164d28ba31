import type { ImportSite } from '@/lib/contract/callers/loads';
import { readsOf, type ImportersOf } from '@/lib/contract/callers/reads';
import type { Usage } from '@/lib/contract/callers/usage';
import { COMPUTED } from '@/lib/contract/segments';
import type { RepoView } from '@/lib/repo/view';

/** A module or one of its members, with everything that callers do with it. */
export interface MemberTree {
  path: string[];
  usages: Usage[];
  /** As `file:line`. */
  sites: Set<string>;
  children: Map<string, MemberTree>;
  /** A caller picks among its members at run time, so `children` may not be all of them. */
  hasComputedKey: boolean;
}

export function memberTree(view: RepoView, uses: readonly ImportSite[], importersOf?: ImportersOf): MemberTree {
  const root = branch([]);
  for (const use of uses) {
    for (const { path, usage, file, line } of readsOf(view, use, importersOf)) {
      const isComputed = path.at(-1) === COMPUTED;
      const node = (isComputed ? path.slice(0, -1) : path).reduce(childOf, root);
      node.sites.add(`${file}:${line}`);
      if (isComputed) node.hasComputedKey = true;
      else node.usages.push(usage);
    }
  }
  return root;
}

function childOf(parent: MemberTree, name: string): MemberTree {
  if (!parent.children.has(name)) parent.children.set(name, branch([...parent.path, name]));
  return parent.children.get(name)!;
}

function branch(path: string[]): MemberTree {
  return { path, usages: [], sites: new Set(), children: new Map(), hasComputedKey: false };
}
