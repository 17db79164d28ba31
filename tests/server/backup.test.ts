import { chownSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { databaseFile } from '@/lib/store/data-folder';
import { shimboard } from '../support/cli';
import { scratchFolder } from '../support/scratch';
import type { TestServer } from '../support/server';
import { useServers } from './apps';

const start = useServers();

async function namesOn(server: TestServer): Promise<string[]> {
  return (await server.request('/api/v1/projects')).body.projects.map(({ name }: { name: string }) => name);
}

test('a backup taken during writes restores what was there, and what it replaces can be restored too', async () => {
  const server = await start();
  const data = ['--data', server.dataDir];
  const file = join(scratchFolder(), "monday's.db");
  await server.addProject({ name: 'Before' });
  let backup: Awaited<ReturnType<typeof shimboard>> | undefined;
  void shimboard(['backup', file, ...data]).then((result) => (backup = result));
  while (!backup) await server.addProject({ name: 'During' });
  expect(backup).toMatchObject({ code: 0, stdout: `${file}\n` });
  expect(statSync(file).mode & 0o077).toBe(0);
  await server.addProject({ name: 'After' });

  expect(await shimboard(['restore', file, ...data])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Stop it'),
  });
  // Killed, so that its write-ahead log is left behind, holding writes that the backup must not inherit.
  await server.stop('SIGKILL');
  const restored = await shimboard(['restore', file, ...data]);
  expect(restored).toMatchObject({ code: 0 });
  await server.restart();
  expect(await namesOn(server)).toContain('Before');
  expect(await namesOn(server)).not.toContain('After');

  const elsewhere = join(scratchFolder(), 'new');
  await shimboard(['restore', /is now (.+)/.exec(restored.stdout)![1]!, '--data', elsewhere]);
  expect(await namesOn(await start({ dataDir: elsewhere }))).toContain('After');
});

test.runIf(process.getuid?.() === 0)("under sudo, what they make in a service's folder is the service's", async () => {
  const server = await start();
  await server.stop();
  const dataDir = scratchFolder();
  chownSync(dataDir, 4321, 4321);
  const file = (await shimboard(['backup', '--data', server.dataDir])).stdout.trim();
  for (const args of [['restore', file], ['backup']]) await shimboard([...args, '--data', dataDir]);
  const made = readdirSync(dataDir, { recursive: true, encoding: 'utf8' });
  expect(made).toEqual(expect.arrayContaining(['shimboard.db', 'server.lock', 'backups']));
  expect(made.filter((name) => statSync(join(dataDir, name)).uid !== 4321)).toEqual([]);
});

test('a backup never overwrites a file, and a bad one never replaces the database', async () => {
  const server = await start();
  await server.addProject({ name: 'Kept' });
  await server.stop();
  const data = ['--data', server.dataDir];
  const folder = scratchFolder({ 'text.db': 'hello '.repeat(200), 'empty.db': '' });
  const good = (await shimboard(['backup', folder, ...data])).stdout.trim();
  const bytes = readFileSync(good);
  writeFileSync(join(folder, 'cut.db'), bytes.subarray(0, bytes.length / 2));
  writeFileSync(join(folder, 'newer.db'), bytes);
  new Database(join(folder, 'newer.db')).exec(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '9999_next')`,
  );

  const before = readFileSync(databaseFile(server.dataDir));
  const cases: [string[], RegExp][] = [
    [['backup', good, ...data], /already exists/],
    [['backup', '--data', folder], /no database/],
    [['restore', join(folder, 'gone.db'), ...data], /No such file/],
    [['restore', join(folder, 'text.db'), ...data], /not a database/],
    [['restore', join(folder, 'empty.db'), ...data], /not a Shimboard database/],
    [['restore', join(folder, 'cut.db'), ...data], /malformed|damaged/],
    [['restore', join(folder, 'newer.db'), ...data], /newer release/],
  ];
  for (const [args, cause] of cases) {
    expect(await shimboard(args)).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
  }
  expect(readFileSync(databaseFile(server.dataDir)).equals(before)).toBe(true);
  expect(readdirSync(server.dataDir)).not.toContain('backups');
});
