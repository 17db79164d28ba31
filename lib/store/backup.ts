import { existsSync, lchownSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import Database from 'libsql';
import { InputError, messageOf } from '@/lib/input/input-error';
import { backupFile, backupFolder, databaseFile } from './data-folder';
import { pendingMigrations } from './database/migrate';
import { readMigrations } from './database/migrations';
import { snapshot } from './database/snapshot';
import { diskFault } from './failure';
import { holdForRestoring, lockFiles } from './folder-lock';

function causeOf(error: unknown): string {
  return diskFault(error) ? 'the disk is full or failing' : messageOf(error);
}

/** Under sudo, what is made in a service's data folder must become the service's, or it could not start again. */
function handOver(dataDir: string, paths: string[]): void {
  if (process.getuid?.() !== 0) return;
  const { uid, gid } = statSync(dataDir);
  for (const path of paths) if (existsSync(path)) lchownSync(path, uid, gid);
}

/** Writes a consistent copy of the database, which may be in use, and returns its path. `target` may be a folder. */
export function backUp(dataDir: string, target?: string): string {
  const source = databaseFile(dataDir);
  if (!existsSync(source))
    throw new InputError(`There is no database in ${dataDir}. Name the data folder with --data.`);
  let destination = backupFile(dataDir, 'backup');
  if (target) {
    const isFolder = /[/\\]$/.test(target) || statSync(target, { throwIfNoEntry: false })?.isDirectory();
    destination = isFolder ? resolve(target, `shimboard-${basename(destination)}`) : resolve(target);
  }
  if (existsSync(destination)) throw new InputError(`${destination} already exists. Choose another name.`);
  try {
    snapshot(source, destination);
    if (!target) handOver(dataDir, [backupFolder(dataDir), destination]);
  } catch (error) {
    throw new InputError(`Cannot write the backup ${destination}: ${causeOf(error)}.`);
  }
  return destination;
}

/** Replaces the database with a backup, once that has proved whole. Returns where the one it replaced is kept. */
export function restore(dataDir: string, backup: string): string | null {
  if (!statSync(backup, { throwIfNoEntry: false })?.isFile()) throw new InputError(`No such file: ${backup}`);
  const release = holdForRestoring(dataDir);
  const draft = join(dataDir, 'restoring.db');
  try {
    checkBackup(backup);
    snapshot(backup, draft);
    const kept = setAside(dataDir);
    renameSync(draft, databaseFile(dataDir));
    handOver(dataDir, [databaseFile(dataDir), backupFolder(dataDir), ...lockFiles(dataDir)]);
    return kept;
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`Cannot restore ${backup}: ${causeOf(error)}.`);
  } finally {
    rmSync(draft, { force: true });
    release();
  }
}

function checkBackup(file: string): void {
  const sqlite = new Database(file);
  try {
    const known = readMigrations();
    if (pendingMigrations(sqlite, file, known).length === known.length) {
      throw new InputError(`${file} is not a Shimboard database.`);
    }
    const [verdict] = sqlite.prepare('PRAGMA integrity_check').pluck().all();
    if (verdict !== 'ok') throw new InputError(`${file} is damaged, and was not restored.`);
  } finally {
    sqlite.close();
  }
}

/** Moves the files as they are, since a database that is being replaced may well be one that cannot be read. */
function setAside(dataDir: string): string | null {
  const file = databaseFile(dataDir);
  const kept = backupFile(dataDir, 'before-restore');
  const existed = existsSync(file);
  mkdirSync(dirname(kept), { recursive: true });
  // The log goes too, or SQLite would replay it into the restored file.
  for (const suffix of ['', '-wal']) if (existsSync(file + suffix)) renameSync(file + suffix, kept + suffix);
  rmSync(`${file}-shm`, { force: true });
  return existed ? kept : null;
}
