// One test for each way in which Prisma's SQLite adapters lose writes as shipped.
import { existsSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'libsql';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { databaseFile } from '@/lib/store/data-folder';
import { database } from '@/lib/store/database/client';
import { diskFault } from '@/lib/store/failure';
import { closeStore, openStore } from '@/lib/store/lifecycle';
import { createProject } from '@/lib/store/projects';
import { latestScan } from '@/lib/store/scans/latest-scan';
import { listPackageRows } from '@/lib/store/scans/packages';
import { saveScan } from '@/lib/store/scans/save-scan';
import { scratchFolder } from '../support/scratch';
import { scanOf } from './scan-documents';

let dataDir: string;
let other: Database.Database;

beforeEach(async () => {
  await openStore((dataDir = scratchFolder()));
  other = new Database(databaseFile(dataDir));
});
afterEach(async () => {
  other.close();
  await closeStore();
});

const write = (slug: string, db: Pick<ReturnType<typeof database>, 'project'> = database()) =>
  db.project.create({ data: { slug, name: slug } });
const committed = () => other.prepare('SELECT slug FROM Project ORDER BY slug').pluck().all();

test('the write that follows a busy timeout is really committed', async () => {
  await openStore(dataDir, { lockTimeoutMs: 20 });
  other.exec('BEGIN IMMEDIATE');
  await expect(write('timed-out')).rejects.toThrow();
  await expect(database().$transaction((tx) => write('timed-out-too', tx))).rejects.toThrow();
  other.exec('COMMIT');
  await write('next');
  expect(committed()).toEqual(['next']);
});

test('a write waits for the lock, and reads go on meanwhile', async () => {
  await write('before');
  other.exec('BEGIN IMMEDIATE');
  const waiting = write('waiting').then(() => 'written');
  await sleep(30);
  expect(await database().project.count()).toBe(1);
  other.exec('COMMIT');
  expect(await waiting).toBe('written');
  expect(committed()).toEqual(['before', 'waiting']);
});

test("a plain query neither joins another caller's transaction nor sees it", async () => {
  let plain: Promise<unknown> | undefined;
  const doomed = database().$transaction(async (tx) => {
    await write('rolled-back', tx);
    plain = write('plain').then(() => {});
    expect(await database().project.count()).toBe(0);
    await sleep(20);
    throw new Error('Changed my mind');
  });
  await expect(doomed).rejects.toThrow('Changed my mind');
  await plain;
  expect(committed()).toEqual(['plain']);
});

test('a transaction that starts by reading already holds the write lock', async () => {
  await database().$transaction(async (tx) => {
    await tx.project.count();
    expect(() => other.exec('BEGIN IMMEDIATE')).toThrow(/locked/);
  });
});

test.runIf(existsSync('/proc/self/fd'))('transactions open no connections of their own', async () => {
  await write('warm');
  const before = readdirSync('/proc/self/fd').length;
  await Promise.all(Array.from({ length: 100 }, (_, n) => database().$transaction((tx) => write(`p${n}`, tx))));
  expect(readdirSync('/proc/self/fd').length).toBeLessThanOrEqual(before + 4);
  expect(committed()).toHaveLength(101);
});

test('a write that follows a constraint violation is committed', async () => {
  await write('same');
  await expect(write('same')).rejects.toMatchObject({ code: 'P2002' });
  await write('next');
  expect(committed()).toEqual(['next', 'same']);
});

test('a full database is named as the cause, keeps the last scan whole, and recovers', async () => {
  const { id } = await createProject({ name: 'App' });
  await saveScan(id, scanOf([1], { kept: 'pending' }));
  const limitPages = (pages: number) => database().$queryRawUnsafe(`PRAGMA max_page_count = ${pages}`);
  const large = scanOf([1, 2], { large: ['pending', 5000] });

  await limitPages(1);
  expect(diskFault(await saveScan(id, large).catch((error) => error))).toBe("The server's disk is full");
  expect((await listPackageRows(id)).map(({ name }) => name)).toEqual(['kept']);
  expect((await latestScan(id))?.head?.subject).toBe('Commit 1');

  await limitPages(1_000_000);
  await saveScan(id, large);
  expect(other.prepare('SELECT name FROM Package').pluck().all()).toEqual(['large']);
});
