import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { afterEach, expect, test } from 'vitest';
import { databaseFile } from '@/lib/store/data-folder';
import { readMigrations } from '@/lib/store/database/migrations';
import { closeStore, openStore } from '@/lib/store/lifecycle';
import { createProject, listProjects } from '@/lib/store/projects';
import { listPackageRows } from '@/lib/store/scans/packages';
import { saveScan } from '@/lib/store/scans/save-scan';
import { scratchFolder } from '../support/scratch';
import { scanOf } from './scan-documents';

afterEach(closeStore);

const withNext = (sql: string) => ({ migrations: [...readMigrations(), { name: '9999_next', sql, checksum: 'x' }] });
const tablesOf = (file: string) => new Database(file).prepare('SELECT name FROM sqlite_master').pluck().all();

async function usedFolder() {
  const dataDir = scratchFolder();
  await openStore(dataDir);
  const { id } = await createProject({ name: 'App' });
  await saveScan(id, scanOf([1], { camera: 'pending' }));
  await closeStore();
  return dataDir;
}

test('a new data folder gets a private database and no backup', async () => {
  const dataDir = join(scratchFolder(), "new folder's #1 100%");
  await openStore(dataDir);
  expect(await listProjects()).toEqual([]);
  expect(statSync(databaseFile(dataDir)).mode & 0o077).toBe(0);
  expect(readdirSync(dataDir)).not.toContain('backups');
});

test('a backup is taken before a migration, and only then', async () => {
  const dataDir = await usedFolder();
  await openStore(dataDir, withNext('CREATE TABLE Added (id INTEGER)'));
  await openStore(dataDir, withNext('CREATE TABLE Added (id INTEGER)'));
  const backups = readdirSync(join(dataDir, 'backups'));
  expect(backups).toEqual([expect.stringMatching(/before-9999_next\.db$/)]);
  const backup = join(dataDir, 'backups', backups[0]!);
  expect(tablesOf(backup)).not.toContain('Added');
  expect(new Database(backup).prepare('SELECT name FROM Project').pluck().all()).toEqual(['App']);
  expect(tablesOf(databaseFile(dataDir))).toContain('Added');
});

test('a migration that fails leaves nothing half done', async () => {
  const dataDir = await usedFolder();
  await expect(openStore(dataDir, withNext('CREATE TABLE Added (id); NOT SQL'))).rejects.toThrow(/Cannot open/);
  expect(tablesOf(databaseFile(dataDir))).not.toContain('Added');
  await openStore(dataDir);
  expect(await listProjects()).toHaveLength(1);
});

test("rebuilding a table, as Prisma's migrations do, does not cascade to its children", async () => {
  const dataDir = await usedFolder();
  await openStore(
    dataDir,
    withNext(
      'PRAGMA foreign_keys=OFF; CREATE TABLE Copy AS SELECT * FROM Project; DROP TABLE Project; ALTER TABLE Copy RENAME TO Project',
    ),
  );
  expect(await listPackageRows(1)).toHaveLength(1);
});

test('a database from a newer release is refused untouched', async () => {
  const dataDir = await usedFolder();
  await openStore(dataDir, withNext('CREATE TABLE Added (id INTEGER)'));
  await closeStore();
  new Database(databaseFile(dataDir)).exec('PRAGMA wal_checkpoint(TRUNCATE)');
  const before = readFileSync(databaseFile(dataDir));
  await expect(openStore(dataDir)).rejects.toThrow(/newer release of Shimboard \(migration 9999_next\)/);
  expect(readFileSync(databaseFile(dataDir)).equals(before)).toBe(true);
});

test("a file that is damaged, or another program's, is refused untouched", async () => {
  const damaged = scratchFolder({ 'shimboard.db': 'not a database, '.repeat(100) });
  await expect(openStore(damaged)).rejects.toThrow(/Cannot open .*not a database/);
  expect(readFileSync(databaseFile(damaged), 'utf8')).toBe('not a database, '.repeat(100));

  const foreign = scratchFolder();
  new Database(databaseFile(foreign)).exec('CREATE TABLE Recipes (id)');
  await expect(openStore(foreign)).rejects.toThrow(/not a Shimboard database/);
  expect(tablesOf(databaseFile(foreign))).toEqual(['Recipes']);
});
