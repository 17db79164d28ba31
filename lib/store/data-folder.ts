import { join, resolve } from 'node:path';
import envPaths from 'env-paths';

/** The data folder that `--data`, SHIMBOARD_DATA or the system names. */
export function resolveDataFolder(flag?: string): string {
  return resolve(flag || process.env.SHIMBOARD_DATA || envPaths('shimboard', { suffix: '' }).data);
}

export function databaseFile(dataDir: string): string {
  return join(dataDir, 'shimboard.db');
}

export function backupFile(dataDir: string, label: string): string {
  const moment = new Date().toISOString().replace(/[-:.]/g, '');
  return join(dataDir, 'backups', `${moment}-${label}.db`);
}
