// Where versions of a package compete for the root's node_modules, Yarn and pnpm give it to the most wanted.
import { relativeTo } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { declaredIn, declaredNames } from './declared';
import { installOf, lockOf } from './install';
import type { LockedPackage } from './lock';

export interface Demand {
  /** The packages and workspaces that ask for this version. */
  dependents: Set<LockedPackage | string>;
  /** Yarn 2 and later also count those that are handed it as a peer. */
  peerDependents: Set<LockedPackage>;
  /** The first workspace that leads to it. */
  metIn: string;
}

/** For each name, its locked versions in the order in which a depth-first walk from the workspaces meets them. */
export function censusOf(view: RepoView, root: string): ReadonlyMap<string, ReadonlyMap<string, Demand>> {
  return view.memo(`census:${root}`, () => {
    const install = installOf(view, root)!;
    const lock = lockOf(view, install);
    const census = new Map<string, Map<string, Demand>>();
    const demandFor = (name: string, { version }: LockedPackage, metIn: string): Demand => {
      const versions = census.get(name) ?? census.set(name, new Map()).get(name)!;
      if (!versions.has(version)) versions.set(version, { dependents: new Set(), peerDependents: new Set(), metIn });
      return versions.get(version)!;
    };
    const seen = new Set<LockedPackage>();
    for (const folder of [root, ...install.members]) {
      const direct = new Map<string, LockedPackage>();
      for (const name of declaredNames(view, install, folder).sort()) {
        const declared = declaredIn(view, install, folder, name);
        const found = declared && lock.declared(relativeTo(root, folder), name, declared.range);
        if (found && declared.realName === name && !declared.source) direct.set(name, found);
      }
      const pending = [...direct].map(([name, found]): [string, LockedPackage, LockedPackage | string] => [
        name,
        found,
        folder,
      ]);
      for (pending.reverse(); pending.length > 0;) {
        const [name, found, dependent] = pending.pop()!;
        demandFor(name, found, folder).dependents.add(dependent);
        for (const peer of found.peers) {
          if (direct.has(peer)) demandFor(peer, direct.get(peer)!, folder).peerDependents.add(found);
        }
        if (seen.has(found)) continue;
        seen.add(found);
        for (const [wanted, range] of found.wants.toReversed()) {
          const next = lock.find(wanted, range);
          if (next) pending.push([wanted, next, found]);
        }
      }
    }
    return census;
  });
}
