// The process that `shimboard serve` keeps running beside the dashboard. Its settings come as one JSON argument.
import { constants, getPriority, setPriority } from 'node:os';
import { InputError } from '@/lib/input/input-error';
import type { WorkerSettings } from '@/lib/server/supervisor';
import { runWorker } from '@/lib/server/worker/run-worker';

// However the server ends, its channel closes. Ctrl-C reaches both processes, and the server then stops this one.
process.on('disconnect', () => process.exit(0)).on('SIGINT', () => {});
if (!process.connected) process.exit(0);

const settings = JSON.parse(process.argv[2]!) as WorkerSettings;
// Pages come first. Threads and git processes inherit this.
setPriority(Math.min(getPriority() + settings.workerNice, constants.priority.PRIORITY_LOW));

runWorker(settings).catch((error: unknown) => {
  console.error(error instanceof InputError ? error.message : error);
  process.exit(1);
});
