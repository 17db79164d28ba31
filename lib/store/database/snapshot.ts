import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'libsql';

/** Copies a database as of one moment, while others go on writing. The copy appears whole or not at all. */
export function snapshot(file: string, destination: string): void {
  mkdirSync(dirname(destination), { recursive: true });
  const partial = `${destination}.${process.pid}.partial`;
  const descriptor = openSync(partial, 'w', 0o600);
  const sqlite = new Database(file, { timeout: 5000 });
  try {
    sqlite.exec(`VACUUM INTO '${partial.replaceAll("'", "''")}'`);
    fsyncSync(descriptor);
    renameSync(partial, destination);
  } finally {
    closeSync(descriptor);
    sqlite.close();
    rmSync(partial, { force: true });
  }
}
