import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { historyCommits, streamHistory } from '@/lib/scan/history';
import type { HistoryPoint } from '@/lib/scan/schema';
import { currentLocalTip, folderOf } from '@/lib/server/sources/tip';
import { appendPoints } from '@/lib/store/history/append';
import { reconcileHistory } from '@/lib/store/history/reconcile';
import { nextJob, reportProgress } from '@/lib/store/job-queue';
import { afterHistory } from './hooks';
import type { JobContext } from './job-runner';
import { analysisVersion } from './scanned-state';

/** Short transactions, so that nobody waits long for the write lock and a kill loses little. */
const BATCH_POINTS = 500;
const BATCH_MS = 400;
/** How long a backfill runs before it lets another project's have a turn. */
const TURN_MS = 20_000;

/** Stores the points that a project's history lacks, oldest first. Stopped at any moment, it carries on from there. */
export async function runHistoryJob({ dataDir, project, key }: JobContext): Promise<'done' | 'paused'> {
  const { commit } = await currentLocalTip(dataDir, project);
  const dir = folderOf(dataDir, project);
  const options = { dir, ref: commit ?? undefined, baseline: project.baseline ?? project.firstCommit ?? undefined };
  const commits = commit ? await historyCommits(options) : [];
  let done = await reconcileHistory(project.id, commits, analysisVersion());
  const report = (): Promise<boolean> => reportProgress(key, { phase: 'Reading history', done, total: commits.length });

  if (done < commits.length) {
    await report();
    const startedAt = Date.now();
    for await (const batch of batches(streamHistory({ ...options, after: commits[done - 1] }))) {
      await appendPoints(project.id, batch);
      done += batch.length;
      if (!(await report())) return 'paused';
      if (Date.now() - startedAt > TURN_MS && (await nextJob('history'))) return 'paused';
    }
  }
  await afterHistory(project);
  return 'done';
}

async function* batches(points: AsyncIterable<HistoryPoint>): AsyncGenerator<HistoryPoint[]> {
  let batch: HistoryPoint[] = [];
  let due = 0;
  for await (const point of points) {
    batch.push(point);
    // Scans share this thread, and must not wait for a backfill.
    await yieldToOthers();
    if (batch.length < BATCH_POINTS && Date.now() < due) continue;
    yield batch;
    batch = [];
    due = Date.now() + BATCH_MS;
  }
  if (batch.length > 0) yield batch;
}
