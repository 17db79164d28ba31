// The worker's side of the jobs table. Only one worker runs on a data folder, so a claim has no rival.
import { database } from './database/client';
import type { Job, JobKind } from './jobs';

export interface JobKey {
  projectId: number;
  kind: JobKind;
}

export type Progress = Pick<Job, 'phase' | 'done' | 'total'>;

const MOST_CRASHES = 3;
const NO_PROGRESS: Progress = { phase: '', done: 0, total: 0 };

/** Puts back what the last worker left running, behind the rest. A job that keeps crashing workers fails instead. */
export function recoverJobs(afterCrash: boolean): Promise<void> {
  return database().$transaction(async (tx) => {
    const where = { state: 'running' };
    if (afterCrash) await tx.job.updateMany({ where, data: { crashes: { increment: 1 } } });
    const error = `The worker crashed ${MOST_CRASHES} times on this job, perhaps for lack of memory. See the server's log.`;
    await tx.job.updateMany({
      where: { ...where, crashes: { gte: MOST_CRASHES } },
      data: { state: 'failed', error, finishedAt: new Date() },
    });
    await tx.job.updateMany({ where, data: { state: 'queued', queuedAt: new Date() } });
  });
}

/** The job of a kind that has waited longest. */
export async function nextJob(kind: JobKind): Promise<JobKey | null> {
  const row = await database().job.findFirst({ where: { kind, state: 'queued' }, orderBy: { queuedAt: 'asc' } });
  return row && { projectId: row.projectId, kind };
}

/** False when another runner has taken it, or its project has gone. */
export async function claimJob(key: JobKey): Promise<boolean> {
  const data = { state: 'running', again: false };
  return (await database().job.updateMany({ where: { ...key, state: 'queued' }, data })).count > 0;
}

/** False when the job is no longer wanted as it is: its project has gone, or it was asked for again. */
export async function reportProgress(key: JobKey, progress: Progress): Promise<boolean> {
  const where = { ...key, state: 'running', again: false };
  return (await database().job.updateMany({ where, data: progress })).count > 0;
}

/** Ends a run. A job that was asked for again meanwhile, or only `paused`, joins the back of the queue. */
export function endJob(key: JobKey, outcome: 'done' | 'paused' | { error: string }): Promise<void> {
  return database().$transaction(async (tx) => {
    const now = new Date();
    const where = { ...key, state: 'running' };
    const ended =
      typeof outcome === 'object'
        ? { state: 'failed', error: outcome.error, finishedAt: now, ...NO_PROGRESS }
        : outcome === 'done' && { state: 'done', error: null, finishedAt: now, ...NO_PROGRESS };
    const again = !ended || (await tx.job.count({ where: { ...where, again: true } })) > 0;
    const requeued = again && { state: 'queued', again: false, queuedAt: now };
    await tx.job.updateMany({ where, data: { crashes: 0, ...ended, ...requeued } });
  });
}

/** Causes pass: a disk is freed, a host comes back, a config is mended. */
export async function retryFailedJobs(failedBefore: Date): Promise<void> {
  const where = { state: 'failed', crashes: { lt: MOST_CRASHES }, finishedAt: { lt: failedBefore } };
  if ((await database().job.count({ where })) === 0) return;
  await database().job.updateMany({ where, data: { state: 'queued', queuedAt: new Date() } });
}
