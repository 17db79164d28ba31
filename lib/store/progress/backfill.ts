import { lastPoint } from '@/lib/store/history/points';
import { projectJobs } from '@/lib/store/jobs';

/** The worker is on the history, and has not reached the scanned commit yet. */
export async function isBackfilling(projectId: number, scanned: string | null): Promise<boolean> {
  const state = (await projectJobs(projectId)).history?.state;
  return (state === 'queued' || state === 'running') && (await lastPoint(projectId))?.commit !== scanned;
}
