// What the rest of the product has the worker do. A hook that fails is logged, and never fails its job.
import type { Scan } from '@/lib/scan/schema';
import type { ProjectSource } from '@/lib/store/project-sources';
import { placeBuilds } from '@/lib/store/reports/placement';
import { seedSampleBuilds } from '@/lib/store/reports/sample';
import { deliverWebhooks } from '@/lib/store/team/outbox';
import { refreshOwnership } from '@/lib/store/team/ownership';
import { seedSampleTeam } from '@/lib/store/team/sample';
import { causeOf } from './job-runner';

export const PERIODIC = [{ seconds: 3, task: deliverWebhooks }];

export function afterScan(project: ProjectSource, place: { dir: string; ref?: string }, scan: Scan): Promise<void> {
  return runHooks(project, [
    () => refreshOwnership(project.id, place, scan),
    () => project.source === 'sample' && seedSampleTeam(project.id),
    () => placeBuilds(project.id),
  ]);
}

export function afterHistory(project: ProjectSource): Promise<void> {
  return runHooks(project, [
    () => project.source === 'sample' && seedSampleBuilds(project.id),
    () => placeBuilds(project.id),
  ]);
}

async function runHooks(project: ProjectSource, hooks: (() => Promise<void> | false)[]): Promise<void> {
  for (const hook of hooks) {
    try {
      await hook();
    } catch (error) {
      console.error(`A step after the scan of ${project.name} failed. ${causeOf(error)}`);
    }
  }
}
