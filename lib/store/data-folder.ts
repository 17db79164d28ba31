import { join } from 'node:path';

export function databaseFile(dataDir: string): string {
  return join(dataDir, 'shimboard.db');
}

export function backupFolder(dataDir: string): string {
  return join(dataDir, 'backups');
}

export function backupFile(dataDir: string, label: string): string {
  const moment = new Date().toISOString().replace(/[-:.]/g, '');
  return join(backupFolder(dataDir), `${moment}-${label}.db`);
}
