import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '@/lib/input/input-error';
import { diskFault } from '@/lib/store/failure';
import { claimJob, endJob, nextJob, reportProgress, type JobKey, type Progress } from '@/lib/store/job-queue';
import type { JobKind } from '@/lib/store/jobs';
import { findProjectSource, type ProjectSource } from '@/lib/store/project-sources';

export interface JobContext {
  dataDir: string;
  project: ProjectSource;
  key: JobKey;
  /** Call it as often as you like. */
  onProgress: (progress: Progress) => void;
}

type Runner = (context: JobContext) => Promise<'done' | 'paused'>;

const IDLE_MS = 200;
const PROGRESS_MS = 250;
const STUCK_MS = 3000;

/** One line for the dashboard and the log. */
export function causeOf(error: unknown): string {
  const fault = diskFault(error);
  if (fault) return `${fault}, so nothing was stored.`;
  return error instanceof InputError ? error.message : `Unexpected error: ${messageOf(error).trim().split('\n')[0]}`;
}

/** Runs the jobs of one kind, one after another, for ever. */
export async function runJobs(dataDir: string, kind: JobKind, run: Runner): Promise<never> {
  for (;;) {
    const key = await persistently(() => nextJob(kind));
    if (!key) await sleep(IDLE_MS);
    else if (await persistently(() => claimJob(key))) {
      const outcome = await attempt(dataDir, key, run);
      await persistently(() => endJob(key, outcome));
    }
  }
}

async function attempt(dataDir: string, key: JobKey, run: Runner): Promise<Parameters<typeof endJob>[1]> {
  const project = await persistently(() => findProjectSource(key.projectId));
  if (!project || project.source === 'ci') return 'done';
  try {
    return await run({ dataDir, project, key, onProgress: throttledProgress(key) });
  } catch (error) {
    if (!(await persistently(() => findProjectSource(project.id)))) return 'done';
    console.error(`The ${key.kind} of ${project.name} failed: ${causeOf(error)}`);
    if (!(error instanceof InputError) && !diskFault(error)) console.error(error);
    return { error: withoutFolders(causeOf(error), dataDir, project) };
  }
}

/** Everyone who can read a project sees why its job failed, but only admins may see where the server keeps things. */
function withoutFolders(cause: string, dataDir: string, { source, location }: ProjectSource): string {
  const folders = source === 'path' ? [location!, dataDir] : [dataDir];
  return folders.reduce((text, folder) => text.replaceAll(folder, `…/${basename(folder)}`), cause);
}

function throttledProgress(key: JobKey): JobContext['onProgress'] {
  let last = { phase: '', at: 0 };
  return ({ phase, done, total }) => {
    if (phase === last.phase && Date.now() - last.at < PROGRESS_MS) return;
    last = { phase, at: Date.now() };
    // Progress that cannot be written is no reason to stop: the job's own writes will report the cause.
    reportProgress(key, { phase, done, total }).catch(() => {});
  };
}

/** The queue's own bookkeeping has nowhere to fail to, so it waits for the database to take writes again. */
export async function persistently<T>(action: () => Promise<T>): Promise<T> {
  for (let told = false; ; told = true) {
    try {
      return await action();
    } catch (error) {
      if (!told) console.error(`The worker is waiting for the database. ${causeOf(error)}`);
      await sleep(STUCK_MS);
    }
  }
}
