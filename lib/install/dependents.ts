// Where versions of a package compete for the root's node_modules, Yarn and pnpm give it to the one with the most dependents.
import { relativeTo } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { declaredNames } from './declared';
import { installOf, lockOf } from './install';
import type { LockedPackage } from './lock';
import { askedBy } from './requests';

export interface Demand {
  /** The packages and workspaces that ask for this version. */
  dependents: Set<LockedPackage | string>;
  /** Yarn 2 and later also count those that are handed it as a peer. */
  peerDependents: Set<LockedPackage>;
  /** The first workspace that leads to it. */
  metIn: string;
}

/** For each name, its locked versions in the order in which a depth-first walk from the workspaces meets them. */
export function dependentsOf(view: RepoView, root: string): ReadonlyMap<string, ReadonlyMap<string, Demand>> {
  return view.memo(`dependents:${root}`, () => {
    const install = installOf(view, root)!;
    const lock = lockOf(view, install);
    const byName = new Map<string, Map<string, Demand>>();
    const demandFor = (name: string, { version }: LockedPackage, metIn: string): Demand => {
      const versions = byName.get(name) ?? new Map();
      byName.set(name, versions);
      if (!versions.has(version)) versions.set(version, { dependents: new Set(), peerDependents: new Set(), metIn });
      return versions.get(version)!;
    };
    const seen = new Set<LockedPackage | string>();
    const walk = (folder: string, metIn: string): void => {
      if (seen.has(folder)) return;
      seen.add(folder);
      const locked = (name: string) => {
        const declared = askedBy(view, install, folder, name);
        const isPlain = declared && declared.realName === name && !declared.source;
        return isPlain ? lock.declared(relativeTo(root, folder), name, declared.range) : undefined;
      };
      for (const name of declaredNames(view, install, folder).sort()) {
        const pending: [string, LockedPackage | undefined, LockedPackage | string][] = [[name, locked(name), folder]];
        while (pending.length > 0) {
          const [wanted, found, dependent] = pending.pop()!;
          if (!found) continue;
          demandFor(wanted, found, metIn).dependents.add(dependent);
          for (const peer of found.peers) {
            const given = locked(peer);
            if (given) demandFor(peer, given, metIn).peerDependents.add(found);
          }
          if (seen.has(found)) continue;
          seen.add(found);
          for (const [next, range] of found.wants.toReversed()) pending.push([next, lock.find(next, range), found]);
        }
      }
      for (const name of install.berry ? declaredNames(view, install, folder).sort() : []) {
        const linked = askedBy(view, install, folder, name)?.source;
        if (linked && install.members.includes(linked)) walk(linked, metIn);
      }
    };
    for (const folder of [root, ...install.members]) walk(folder, folder);
    return byName;
  });
}
