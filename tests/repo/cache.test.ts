import { readdirSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Cache } from '@/lib/repo/cache';
import { shimboard } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { SHIMMED } from '../support/monorepo';
import { scratchFolder } from '../support/scratch';

const filesIn = (root) =>
  readdirSync(root, { recursive: true })
    .map((name) => join(root, name))
    .filter((path) => statSync(path).isFile());
const bytesIn = (root) => filesIn(root).reduce((sum, path) => sum + statSync(path).size, 0);

it('keeps what two writers saved', () => {
  const root = scratchFolder();
  const [first, second] = [new Cache(root, 'repo'), new Cache(root, 'repo')];
  first.set('a', { text: 'line\nbreak' });
  second.set('b', null);
  first.save();
  second.save();
  const reader = new Cache(root, 'repo');
  expect([reader.get('a'), reader.get('b'), reader.get('c')]).toEqual([{ text: 'line\nbreak' }, null, undefined]);
});

it('stays within its bounds, and keeps the newest', () => {
  const root = scratchFolder();
  const limits = { folderBytes: 5000, totalBytes: 12_000, segments: 4 };
  for (let run = 0; run < 200; run++) {
    const cache = new Cache(root, `repo${Math.floor(run / 40)}`, limits);
    cache.set(`key${run}`, 'x'.repeat(300));
    cache.save();
    expect(bytesIn(root)).toBeLessThanOrEqual(limits.totalBytes);
  }
  expect(new Cache(root, 'repo4', limits).has('key199')).toBe(true);
});

it('gives the same scan cold, warm, damaged, unwritable and from two processes at once', async () => {
  const { dir } = gitRepo(SHIMMED);
  const root = scratchFolder();
  const scan = async (cache, ...flags) =>
    (await shimboard(['scan', dir, '--json', ...flags], { env: { SHIMBOARD_CACHE: cache } })).stdout;
  const expected = await scan(root, '--no-cache');
  expect(JSON.parse(expected).packages).toHaveLength(1);
  expect(filesIn(root)).toEqual([]);

  expect(await Promise.all([scan(root), scan(root)])).toEqual([expected, expected]);
  expect(await scan(root)).toBe(expected);
  for (const file of filesIn(root)) truncateSync(file, 100);
  expect(await scan(root)).toBe(expected);
  expect(Math.min(...filesIn(root).map((file) => statSync(file).size)), 'rebuilt').toBeGreaterThan(100);

  writeFileSync(join(root, 'file'), '');
  expect(await scan(join(root, 'file'))).toBe(expected);
});
