import type { FullBuild } from '@/lib/reports/api-schema';
import { bundleEvidenceOf, type BundleEvidence } from '@/lib/reports/bundle-evidence';
import { PLATFORMS, type Status } from '@/lib/status/status';
import { database } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';
import { selectBuilds, withDetail } from './builds';

export interface PackageEvidence extends BundleEvidence {
  name: string;
  status: Status;
  build: FullBuild;
}

/** What the newest real bundle of the Expo app on each platform says of one package, or of each that it holds. */
export async function listBundleEvidence(projectId: number, name?: string): Promise<PackageEvidence[]> {
  const where = 'projectId = ? AND evidenceFor = ? AND mainline = 1';
  const newest = await Promise.all(
    PLATFORMS.map((platform) => selectBuilds(where, [projectId, platform], { page: 1, limit: 1 })),
  );
  const allEvidence: PackageEvidence[] = [];
  for (const build of await Promise.all(newest.flat().map(withDetail))) {
    const packages = await selectJson<{ name: string; status: Status; changed: number }>(
      database(),
      `SELECT json_object('name', k.name, 'status', k.status, 'changed', EXISTS (
         SELECT 1 FROM StatusChange c WHERE c.projectId = k.projectId AND c.name = k.name AND c."from" IS NOT NULL AND c.position > coalesce(
           (SELECT position FROM Point WHERE projectId = ?1 AND "commit" = ?2),
           (SELECT position FROM Point WHERE projectId = ?1 AND time <= ?3 ORDER BY time DESC, position DESC LIMIT 1), -1))) AS json
       FROM Package k WHERE k.projectId = ?1 AND k.name IN (SELECT value FROM json_each(?4)) ORDER BY k.name`,
      projectId,
      build.commit,
      Date.parse(build.date),
      JSON.stringify(name === undefined ? build.packages.map((held) => held.name) : [name]),
    );
    for (const { changed, ...tracked } of packages)
      allEvidence.push({ ...tracked, build, ...bundleEvidenceOf(build, tracked, changed === 1) });
  }
  return allEvidence;
}
