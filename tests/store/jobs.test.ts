import { beforeEach, expect, test } from 'vitest';
import {
  claimJob,
  endJob,
  nextJob,
  recoverJobs,
  reportProgress,
  retryFailedJobs,
  type JobKey,
} from '@/lib/store/job-queue';
import { projectJobs, queueJob } from '@/lib/store/jobs';
import { createProject } from '@/lib/store/projects';
import { useScratchDatabase } from '../support/database';

useScratchDatabase();
let key: JobKey;
beforeEach(async () => {
  key = { projectId: (await createProject({ name: 'App', source: 'sample' })).id, kind: 'scan' };
});

const job = async () => (await projectJobs(key.projectId)).scan;
const later = () => new Date(Date.now() + 1000);

test('requests collapse into one run, and one made during a run gives one more', async () => {
  await queueJob(key.projectId, 'scan');
  expect([await claimJob(key), await claimJob(key)]).toEqual([true, false]);
  await queueJob(key.projectId, 'scan');
  expect(await reportProgress(key, { phase: 'Parsing', done: 1, total: 2 })).toBe(false);
  await endJob(key, 'done');
  expect(await nextJob('scan')).toEqual(key);
  await claimJob(key);
  await endJob(key, 'done');
  expect(await nextJob('scan')).toBeNull();
});

test('a failure is retried later, and its cause stays until a run succeeds', async () => {
  await claimJob(key);
  await endJob(key, { error: 'No such folder' });
  await retryFailedJobs(new Date(0));
  expect(await job()).toMatchObject({ state: 'failed' });
  await retryFailedJobs(later());
  expect(await job()).toMatchObject({ state: 'queued', error: 'No such folder' });
  await claimJob(key);
  await endJob(key, 'done');
  expect(await job()).toMatchObject({ state: 'done', error: null });
});

test('a job outlives any number of kills, but not three crashes of its own', async () => {
  for (const afterCrash of [false, false, false, false, true, true, true]) {
    expect(await claimJob(key)).toBe(true);
    await recoverJobs(afterCrash);
  }
  await retryFailedJobs(later());
  expect(await job()).toMatchObject({ state: 'failed', error: expect.stringContaining('crashed 3 times') });
});
