import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openGit } from '@/lib/repo/git';
import { listWorkingTree } from '@/lib/repo/working-tree';
import { gitRepo } from '../support/git-repo';
import { writeFiles } from '../support/scratch';

const SECOND = 1_700_000_000;
const FILES = { 'a.js': 'one\n', 'odd\n  mtime: 1:1.js': 'two\n', 'z é.js': 'three\n' };

async function list(dir) {
  const git = await openGit(dir);
  try {
    return await listWorkingTree(git);
  } finally {
    git.close();
  }
}

/** As after a clone: the files and the index were all written within one second. */
function justCloned(...setUp) {
  const { dir, git } = gitRepo(FILES);
  const stamp = (path, fraction) => utimesSync(join(dir, path), SECOND + fraction, SECOND + fraction);
  for (const path of Object.keys(FILES)) stamp(path, 0.25);
  git('update-index', '--refresh', ...setUp);
  stamp('.git/index', 0.5);
  return { dir, stamp };
}

it.each([[[]], [['--split-index']]])('takes the ids of a fresh checkout from its index %s', async (setUp) => {
  const { files, changed } = await list(justCloned(...setUp).dir);
  expect([...files]).toEqual(Object.keys(FILES).map((path) => [path, expect.stringMatching(/^\w{40}$/)]));
  expect(changed).toEqual([]);
});

it.each([0.375, 0.75])('sees an edit of the same size, %s into the same second', async (fraction) => {
  const { dir, stamp } = justCloned();
  writeFiles(dir, { 'a.js': 'uno\n' });
  stamp('a.js', fraction);
  const { files, changed } = await list(dir);
  expect([files.get('a.js'), changed]).toEqual([null, ['a.js']]);
});

it('takes other line ends for no change', async () => {
  const { dir } = justCloned();
  writeFiles(dir, { 'a.js': 'one\r\n' });
  expect((await list(dir)).changed).toEqual([]);
});

it('lists a repository before its first commit', async () => {
  const { dir, git } = gitRepo();
  writeFiles(dir, FILES);
  expect((await list(dir)).files.size).toBe(3);
  git('add', 'a.js');
  expect((await list(dir)).files.size).toBe(3);
});
