// Who is using a data folder. These are SQLite's own file locks, which the system drops however a process ends.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { InputError, messageOf } from '@/lib/input/input-error';
import { isBusy, type Sqlite } from './database/connection';

/** Kept from the garbage collector, which would close them. */
const held = new Set<Sqlite>();

const LOCKS = ['server.lock', 'worker.lock'] as const;

export function lockFiles(dataDir: string): string[] {
  return LOCKS.map((name) => join(dataDir, name));
}

function tryLock(
  dataDir: string,
  name: (typeof LOCKS)[number],
  mode: 'shared' | 'exclusive',
  waitMs = 0,
): (() => void) | null {
  let sqlite: Sqlite | undefined;
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    const opened = (sqlite = new Database(join(dataDir, name), { timeout: waitMs }));
    opened.exec('PRAGMA journal_mode = OFF');
    opened.exec(mode === 'shared' ? 'BEGIN; SELECT count(*) FROM sqlite_master' : 'BEGIN EXCLUSIVE');
    held.add(opened);
    return () => {
      held.delete(opened);
      opened.close();
    };
  } catch (error) {
    sqlite?.close();
    if (isBusy(error)) return null;
    throw new InputError(`Cannot use ${dataDir} as the data folder: ${messageOf(error)}`);
  }
}

/** Marks the folder as served for the life of this process. Several servers may share one. */
export function holdForServing(dataDir: string): void {
  if (!tryLock(dataDir, 'server.lock', 'shared')) throw new InputError(`A backup is being restored into ${dataDir}.`);
}

/** Keeps servers out until the returned function is called. */
export function holdForRestoring(dataDir: string): () => void {
  const server = tryLock(dataDir, 'server.lock', 'exclusive');
  // The worker of a server that was just killed takes a moment to notice.
  const worker = server && tryLock(dataDir, 'worker.lock', 'exclusive', 30_000);
  if (server && worker) return () => [worker, server].forEach((release) => release());
  server?.();
  throw new InputError(`A Shimboard server is using ${dataDir}. Stop it before restoring.`);
}

/** True when this process has become the folder's one worker, for the rest of its life. */
export function tryToBecomeWorker(dataDir: string): boolean {
  return tryLock(dataDir, 'worker.lock', 'exclusive') !== null;
}
