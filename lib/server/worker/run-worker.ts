import { setTimeout as sleep } from 'node:timers/promises';
import { removeUnusedFolders, useOwnTemporaryFolder } from '@/lib/server/sources/folders';
import type { WorkerSettings } from '@/lib/server/supervisor';
import { tryToBecomeWorker } from '@/lib/store/folder-lock';
import { recoverJobs, retryFailedJobs } from '@/lib/store/job-queue';
import { openStore } from '@/lib/store/lifecycle';
import { runHistoryJob } from './history-job';
import { PERIODIC } from './hooks';
import { causeOf, persistently, runJobs } from './job-runner';
import { runScanJob } from './scan-job';
import { watchBranches } from './watch';

const LOCAL_POLL_SECONDS = 5;
const RETRY_AFTER_MS = 5 * 60_000;

/** Never two runs of a task at once. A failure is logged once, until it changes. */
async function every(seconds: number, task: () => Promise<void>): Promise<void> {
  let lastCause = '';
  while (seconds > 0) {
    const cause = await task().then(() => '', causeOf);
    if (cause && cause !== lastCause) console.error(`A background task failed. ${cause}`);
    lastCause = cause;
    await sleep(seconds * 1000);
  }
}

export async function runWorker({ dataDir, pollSeconds, afterCrash }: WorkerSettings): Promise<void> {
  // Another server's worker, or one that is still dying, may have the folder.
  while (!tryToBecomeWorker(dataDir)) await sleep(200);
  useOwnTemporaryFolder(dataDir);
  await openStore(dataDir);
  await persistently(() => recoverJobs(afterCrash));
  await Promise.all([
    // Two runners for scans, so that a long clone holds up nobody.
    runJobs(dataDir, 'scan', runScanJob),
    runJobs(dataDir, 'scan', runScanJob),
    runJobs(dataDir, 'history', runHistoryJob),
    every(Math.min(pollSeconds, LOCAL_POLL_SECONDS), () => watchBranches(dataDir, ['path'])),
    every(pollSeconds, () => watchBranches(dataDir, ['url', 'sample'])),
    every(30, () => retryFailedJobs(new Date(Date.now() - RETRY_AFTER_MS))),
    every(10, () => removeUnusedFolders(dataDir)),
    ...PERIODIC.map(({ seconds, task }) => every(seconds, task)),
  ]);
}
