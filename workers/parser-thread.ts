import { parentPort } from 'node:worker_threads';
import { SOURCE_READERS } from '@/lib/scan/source-readers';
import { workOn, type ParseJob } from '@/lib/source/parse-job';

parentPort!.on('message', (job: ParseJob) => {
  const reader = SOURCE_READERS.find(({ name }) => name === job.reader)!;
  parentPort!.postMessage(workOn(job, reader));
});
