import { accessSync, closeSync, constants, existsSync, mkdirSync, openSync } from 'node:fs';
import { InputError, messageOf } from '@/lib/input/input-error';
import { backupFile, databaseFile } from './data-folder';
import { DurableAdapter } from './database/adapter';
import { current } from './database/client';
import { migrate } from './database/migrate';
import { readMigrations, type Migration } from './database/migrations';
import { snapshot } from './database/snapshot';
import { PrismaClient } from './generated/client';

interface OpenOptions {
  /** How long a write waits for another process's. */
  lockTimeoutMs?: number;
  migrations?: Migration[];
}

/** Opens this process's one client on a data folder, creating and migrating the database as needed. */
export async function openStore(dataDir: string, options: OpenOptions = {}): Promise<void> {
  await closeStore();
  const file = databaseFile(dataDir);
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    // It holds password hashes and repository credentials. SQLite gives its side files the same mode.
    if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));
    // SQLite would report a lack of permission by a number alone.
    accessSync(file, constants.R_OK | constants.W_OK);
    await migrate(file, options.migrations ?? readMigrations(), (name) =>
      snapshot(file, backupFile(dataDir, `before-${name}`)),
    );
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`Cannot open ${file}: ${messageOf(error)}`);
  }
  current.dataDir = dataDir;
  current.client = new PrismaClient({
    adapter: new DurableAdapter(file, options.lockTimeoutMs ?? 30_000),
    errorFormat: 'minimal',
    // Writers queue for the one connection, so Prisma's few seconds would refuse them under load.
    transactionOptions: { maxWait: 120_000, timeout: 120_000 },
  });
}

export async function closeStore(): Promise<void> {
  const { client } = current;
  current.client = undefined;
  await client?.$disconnect();
}
