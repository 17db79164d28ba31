import { isPlatformPackage } from '@/lib/catalog/platform';
import type { Repository, Snapshot } from '@/lib/repo/repository';
import type { Analysis } from '../analysis';
import { goneReason } from '../reason';
import type { TrackedPackage } from '../schema';
import { migrationCommits } from './migration-commits';
import type { Past } from './removal';
import { successorOf } from './successors';

/** Gives each migrated package the commit that finished it, and what the app took in its place. */
export async function withMigrations(
  repository: Repository,
  snapshot: Snapshot,
  analysis: Analysis,
  past: Past,
  packages: TrackedPackage[],
): Promise<TrackedPackage[]> {
  const migrated = packages.filter(({ status }) => status === 'migrated');
  const commits = await migrationCommits(repository, snapshot, analysis, past, migrated);
  const dependencies = analysis.dependencies(analysis.layout.expo);
  const tracked = new Set(packages.map(({ name }) => name));
  const isNative = (name: string): boolean =>
    tracked.has(name) || (isPlatformPackage(name) && name.startsWith('expo-'));
  const isCandidate = (name: string): boolean => dependencies.has(name) && isNative(name);

  const described: TrackedPackage[] = [];
  for (const each of packages) {
    const migratedIn = commits.get(each.name) ?? null;
    const isGone = each.kind === 'package' && !analysis.dependencies(analysis.layout.legacy).has(each.name);
    const successor =
      migratedIn && isGone && (await successorOf(repository, each.name, migratedIn.commit, isCandidate));
    described.push({
      ...each,
      migratedIn,
      ...(successor && { replacement: successor, reason: goneReason(each.kind, successor) }),
    });
  }
  return described;
}
