import { parentPort } from 'node:worker_threads';
import { workOn, type ParseJob } from '@/lib/source/parse-job';

parentPort!.on('message', (job: ParseJob) => parentPort!.postMessage(workOn(job)));
