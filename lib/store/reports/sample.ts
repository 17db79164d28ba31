import { madeUpBuilds } from '@/lib/reports/made-up';
import { madeUpContents } from '@/lib/reports/made-up-contents';
import { newBuild, type Build } from '@/lib/reports/schema';
import { database } from '@/lib/store/database/client';
import { listStatusChanges } from '@/lib/store/history/changes';
import { selectPoints } from '@/lib/store/history/points';
import { listPackages } from '@/lib/store/scans/packages';
import { lastUpload, storeBuilds } from './uploads';

const SEED = 1;
const SLOWDOWN = 1.35;
/** Builds after the slowdown, enough to flag it. */
const SLOW_COMMITS = 5;

/** Gives the sample made-up timings, with a slowdown and a failure to look at. Call it once its history is stored. */
export async function seedSampleBuilds(projectId: number): Promise<void> {
  if (await lastUpload(projectId)) return;
  const points = await selectPoints(database(), projectId, 'ORDER BY position');
  const [baseline, last] = [points[0], points.at(-1)];
  if (!baseline || !last) return;
  const tracked = await listPackages(projectId);
  const [cause] = await listStatusChanges(projectId, { upTo: last.position - SLOW_COMMITS, limit: 1 });
  const slow = new Set(points.slice(cause?.position ?? points.length).map(({ commit }) => commit));

  const builds = madeUpBuilds(points, SEED)
    // The Expo app does not exist at the baseline.
    .filter(({ app, commit }) => app === 'legacy' || commit !== baseline.commit)
    .map((build): Build => {
      const slowed =
        build.app === 'expo' && build.platform === 'ios' && build.cache === 'cold' && slow.has(build.commit!);
      const scaled = (ms: number | null) => Math.round(ms! * (slowed ? SLOWDOWN : 1));
      const timed = { ...build, durationMs: scaled(build.durationMs), graphMs: scaled(build.graphMs) };
      return build.commit === last.commit ? { ...timed, ...madeUpContents(timed, tracked) } : timed;
    });

  const missing = tracked.find(
    ({ status, kind, uses }) => status === 'no-equivalent' && kind === 'package' && uses.length > 0,
  );
  const attempt = builds.findLast(({ app, commit }) => app === 'expo' && commit === points.at(-3)?.commit);
  if (missing && attempt) {
    const unresolved = { specifier: missing.name, importer: missing.uses[0]!.file };
    builds.push(
      newBuild({ ...attempt, ok: false, durationMs: 9400, graphMs: null, modules: null, bytes: null, unresolved }),
    );
  }
  await storeBuilds(projectId, builds, { name: 'Made-up timings', madeUp: true });
}
