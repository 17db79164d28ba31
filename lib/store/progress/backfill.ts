import { lastPoint } from '@/lib/store/history/points';
import { projectJobs } from '@/lib/store/jobs';
import type { Project } from '@/lib/store/projects';
import { lastUpload } from '@/lib/store/reports/uploads';

/** The worker is on the history, and has not reached the scanned commit yet. */
export async function isBackfilling(projectId: number, scanned: string | null): Promise<boolean> {
  const state = (await projectJobs(projectId)).history?.state;
  return (state === 'queued' || state === 'running') && (await lastPoint(projectId))?.commit !== scanned;
}

/** The sample's timings come last, after its history. It takes seconds, and is shown whole or not at all. */
export async function isSampleUnfinished({ id, source }: Project): Promise<boolean> {
  if (source !== 'sample') return false;
  const { history } = await projectJobs(id);
  return !history || ((history.state === 'queued' || history.state === 'running') && !(await lastUpload(id)));
}
