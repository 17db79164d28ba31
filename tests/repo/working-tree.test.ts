import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { openGit } from '@/lib/repo/git';
import { listWorkingTree } from '@/lib/repo/working-tree';
import { gitRepo } from '../support/git-repo';
import { scratchFolder, writeFiles } from '../support/scratch';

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

describe("the user's git settings", () => {
  afterEach(() => vi.unstubAllEnvs());

  function withHome(files) {
    const home = scratchFolder(files);
    vi.stubEnv('HOME', home);
    vi.stubEnv('XDG_CONFIG_HOME', join(home, '.config'));
    vi.stubEnv('GIT_CONFIG_GLOBAL', undefined);
    const repo = gitRepo({ 'a.js': '' });
    writeFiles(repo.dir, { '.DS_Store': '', 'scratch.js': '' });
    return { ...repo, home };
  }
  const IGNORED = '.DS_Store\nscratch.js\n';
  const EXCLUDES = '[core]\nexcludesFile = ~/my ignores\n';

  it.each([
    ['core.excludesFile', { '.gitconfig': EXCLUDES, 'my ignores': IGNORED }],
    ['an included config', { '.gitconfig': '[include]\npath = more\n', more: EXCLUDES, 'my ignores': IGNORED }],
    ["git's default ignore file", { '.config/git/ignore': IGNORED }],
  ])('leave out what %s ignores', async (_, home) => {
    const { files, changed } = await list(withHome(home).dir);
    expect([[...files.keys()], changed]).toEqual([['a.js'], []]);
  });

  it("give way to the repository's own", async () => {
    const { dir, git, home } = withHome({ '.gitconfig': EXCLUDES, 'my ignores': IGNORED, other: '.DS_Store' });
    git('config', 'core.excludesFile', join(home, 'other'));
    expect((await list(dir)).changed).toEqual(['scratch.js']);
  });

  it('carry over when harmless, and never when they name a program', async () => {
    const config = '[core]\nprecomposeUnicode\nignoreCase = yes\ntrustctime = maybe\nfsmonitor = some-program\n';
    const git = await openGit(withHome({ '.gitconfig': config }).dir);
    await git.loadWorkingTreeSettings();
    const settings = await git.run(['config', '--list']);
    git.close();
    expect(settings).toContain('core.precomposeunicode=true\ncore.ignorecase=yes');
    expect(settings).not.toMatch(/fsmonitor|trustctime/);
  });
});
