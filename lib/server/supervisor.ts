import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { packageRoot } from '@/lib/input/package-root';

export interface WorkerSettings {
  dataDir: string;
  pollSeconds: number;
  workerNice: number;
  /** The worker before this one died of its own fault, so the jobs it was running are suspect. */
  afterCrash: boolean;
}

const LONGEST_PAUSE_MS = 30_000;

/** Keeps one worker process running, until the returned function is called. */
export function superviseWorker({
  dataDir,
  pollSeconds,
  workerNice,
}: Omit<WorkerSettings, 'afterCrash'>): () => Promise<void> {
  let child: ChildProcess | null = null;
  let timer: NodeJS.Timeout | undefined;
  let crashes = 0;
  let stopping = false;

  const start = (): void => {
    const startedAt = Date.now();
    const settings: WorkerSettings = { dataDir, pollSeconds, workerNice, afterCrash: crashes > 0 };
    child = fork(join(packageRoot(), 'dist', 'scan-worker.js'), [JSON.stringify(settings)], {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      execArgv: [],
      env: { ...process.env, SHIMBOARD_DATA: dataDir },
    });
    child.on('spawn', () => console.error(`The worker is process ${child?.pid}.`));
    child.on('error', (error) => console.error(`The worker could not start: ${error.message}`));
    child.on('close', (code, signal) => {
      child = null;
      if (stopping) return;
      const stoppedFromOutside = code === 0 || signal === 'SIGKILL' || signal === 'SIGTERM';
      if (Date.now() - startedAt > LONGEST_PAUSE_MS) crashes = 0;
      crashes = stoppedFromOutside ? 0 : crashes + 1;
      console.error(`The worker stopped (${signal ?? `exit ${code}`}). Starting it again.`);
      timer = setTimeout(start, Math.min(100 * 2 ** crashes, LONGEST_PAUSE_MS));
    });
  };
  start();

  return async () => {
    stopping = true;
    clearTimeout(timer);
    // It may be deep in a synchronous parse. Its writes are atomic and its jobs resume, so it need not be asked.
    if (child?.kill('SIGKILL')) await once(child, 'close');
  };
}
