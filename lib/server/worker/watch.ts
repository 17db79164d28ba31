import { currentTip } from '@/lib/server/sources/tip';
import { projectJobs, queueJob } from '@/lib/store/jobs';
import { findProjectSource, listProjectSources } from '@/lib/store/project-sources';
import type { Source } from '@/lib/store/projects';
import { scannedStateOf } from './scanned-state';

/** Queues a scan of each project, of some kinds, whose tracked branch has moved. */
export async function watchBranches(dataDir: string, sources: Source[]): Promise<void> {
  for (const project of await listProjectSources()) {
    if (!sources.includes(project.source) || (await isScanning(project.id))) continue;
    const state = scannedStateOf(await currentTip(dataDir, project).catch(() => null));
    // Read again: a scan may have come and gone while the remote was answering.
    const noted = (await findProjectSource(project.id))?.scannedState;
    if (state !== noted && !(await isScanning(project.id))) await queueJob(project.id, 'scan');
  }
}

async function isScanning(projectId: number): Promise<boolean> {
  const state = (await projectJobs(projectId)).scan?.state;
  return state === 'queued' || state === 'running';
}
