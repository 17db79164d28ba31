import { readLegacyProject } from '@/lib/native/settings/legacy-project';
import type { Repository } from '@/lib/repo/repository';
import { PLATFORMS } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import type { Removal } from './removal';

/** Reads each native project that left git from the last commit that had it. */
export async function loadFormerProjects(
  repository: Repository,
  analysis: Analysis,
  removals: readonly Removal[],
): Promise<void> {
  const commits = new Set(removals.flatMap(({ lastSeen }) => lastSeen?.commit ?? []));
  for (const commit of commits) {
    const snapshot = await repository.checkOut(commit, false);
    for (const removal of removals) {
      const platform = PLATFORMS.find((each) => each === removal.name);
      if (snapshot && platform && removal.lastSeen?.commit === commit)
        analysis.formerProjects.set(removal, {
          ...readLegacyProject(snapshot.view, removal.lastSeen.app, platform),
          commit,
        });
    }
  }
}
