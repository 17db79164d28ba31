import { randomUUID } from 'node:crypto';
import Database from 'libsql';
import { InputError } from '@/lib/input/input-error';
import { whileBusy, type Sqlite } from './connection';
import type { Migration } from './migrations';

const WAIT_MS = 120_000;

/** Prisma's own table, so that its tools understand this database too. */
const CREATE_MIGRATIONS_TABLE = `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" TEXT PRIMARY KEY NOT NULL, "checksum" TEXT NOT NULL, "finished_at" DATETIME, "migration_name" TEXT NOT NULL,
  "logs" TEXT, "rolled_back_at" DATETIME, "started_at" DATETIME NOT NULL DEFAULT current_timestamp,
  "applied_steps_count" INTEGER UNSIGNED NOT NULL DEFAULT 0)`;

/** The migrations that a database still needs. It only reads, and refuses a database that is not this release's. */
export function pendingMigrations(sqlite: Sqlite, file: string, known: Migration[]): Migration[] {
  const tables = sqlite.prepare(`SELECT name FROM sqlite_master WHERE type = 'table'`).pluck().all();
  if (tables.length === 0) return known;
  if (!tables.includes('_prisma_migrations') || !tables.includes('Project')) {
    throw new InputError(`${file} is not a Shimboard database.`);
  }
  const applied = sqlite
    .prepare('SELECT migration_name AS name, checksum FROM _prisma_migrations')
    .all() as Migration[];
  for (const { name, checksum } of applied) {
    const ours = known.find((migration) => migration.name === name);
    if (ours?.checksum === checksum) continue;
    const maker = ours ? 'a different build' : 'a newer release';
    throw new InputError(
      `${file} was written by ${maker} of Shimboard (migration ${name}) and was left untouched. ` +
        'Upgrade Shimboard, restore a backup, or choose another --data folder.',
    );
  }
  return known.filter((migration) => !applied.some(({ name }) => name === migration.name));
}

/** Brings a database up to date, all or nothing. Any number of processes may do so at once. */
export async function migrate(file: string, known: Migration[], backUp: (before: string) => void): Promise<void> {
  const sqlite = new Database(file, { timeout: 5000 });
  try {
    const upToDate = pendingMigrations(sqlite, file, known).length === 0;
    await whileBusy(() => sqlite.exec('PRAGMA journal_mode = WAL'), WAIT_MS);
    if (upToDate) return;
    // Prisma alters a table by copying and dropping it, which would cascade. This cannot be set inside a transaction.
    sqlite.exec('PRAGMA foreign_keys = OFF');
    await whileBusy(() => sqlite.exec('BEGIN IMMEDIATE'), WAIT_MS);
    const pending = pendingMigrations(sqlite, file, known);
    if (pending[0] && pending.length < known.length) backUp(pending[0].name);
    sqlite.exec(CREATE_MIGRATIONS_TABLE);
    for (const { name, sql, checksum } of pending) {
      sqlite.exec(sql);
      sqlite
        .prepare(
          `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
           VALUES (?, ?, ?, current_timestamp, 1)`,
        )
        .run(randomUUID(), checksum, name);
    }
    sqlite.exec('COMMIT');
  } finally {
    if (sqlite.inTransaction) sqlite.exec('ROLLBACK');
    sqlite.close();
  }
}
