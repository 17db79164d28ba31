import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkChange } from '@/lib/gate/check';
import { withView } from '@/lib/scan/with-view';
import { gitRepo } from '../support/git-repo';
import { CALLER, LEGACY, scanFolder, SHIMMED } from '../support/monorepo';
import { scratchFolder, writeFiles } from '../support/scratch';

it("runs nothing that the repository's git config names, and changes nothing in it", async () => {
  const repo = gitRepo({ ...LEGACY, '.gitattributes': '* filter=trap diff=trap\n' });
  const head = repo.commit({ ...SHIMMED, 'shared/gone.ts': 'export const gone = 1;\n' });
  const blob = repo.git('rev-parse', 'HEAD:shared/gone.ts');
  rmSync(join(repo.dir, '.git/objects', blob.slice(0, 2), blob.slice(2)));
  const mark = join(scratchFolder(), 'ran');
  const trap = `touch ${mark}`;
  appendFileSync(
    join(repo.dir, '.git/config'),
    `[core]\nfsmonitor = ${trap}\npager = ${trap}\n[filter "trap"]\nclean = ${trap}\n[diff "trap"]\ntextconv = ${trap}\n[diff]\nexternal = ${trap}
    [extensions]\npartialClone = origin\n[protocol "ext"]\nallow = always\n[remote "origin"]\npromisor = true\nurl = ext::${trap}\n`,
  );
  writeFiles(repo.dir, { 'shared/boot.ts': CALLER });
  const state = () =>
    readdirSync(repo.dir, { recursive: true }).map((path) => [path, statSync(join(repo.dir, path)).mtimeMs]);
  const before = state();

  expect((await scanFolder(repo.dir, { ref: head })).finding('file-unparsed')?.file).toBe('shared/gone.ts');
  expect((await scanFolder(repo.dir)).of().status).toBe('shimmed');
  await checkChange({ dir: repo.dir, base: 'HEAD~1' });
  expect(existsSync(mark)).toBe(false);
  expect(state()).toEqual(before);

  execFileSync('git', ['status'], { cwd: repo.dir, stdio: 'ignore' });
  expect(existsSync(mark), 'the trap works on plain git').toBe(true);
});

it.each([undefined, 'HEAD'])('follows symlinks inside the repository and never out of it (ref %s)', async (ref) => {
  const outside = scratchFolder({ 'secret.ts': 'secret' });
  const repo = gitRepo({ 'src/a.ts': 'inside' });
  symlinkSync('src', join(repo.dir, 'linked'));
  symlinkSync(outside, join(repo.dir, 'absolute'));
  symlinkSync(`../../${outside.split('/').at(-1)}/secret.ts`, join(repo.dir, 'src/relative.ts'));
  symlinkSync('loop', join(repo.dir, 'loop'));
  repo.commit({});
  await withView({ dir: repo.dir, ref }, (view) => {
    expect([view.text('linked/a.ts'), view.realPath('linked/a.ts')]).toEqual(['inside', 'src/a.ts']);
    for (const path of [
      'absolute/secret.ts',
      'src/relative.ts',
      'loop/a',
      '.git/config',
      `${outside}/secret.ts`,
      '../x',
    ]) {
      expect(view.text(path), path).toBeNull();
    }
  });
});

it('takes no ref as an option', async () => {
  const repo = gitRepo(LEGACY);
  await expect(scanFolder(repo.dir, { ref: '--output=x' })).rejects.toThrow(/Unknown ref "--output=x"/);
});

it.each([
  ['https://user:token@github.com/acme/app.git', 'https://github.com/acme/app'],
  ['git@gitlab.com:acme/mobile/app.git', 'https://gitlab.com/acme/mobile/app'],
  ['ssh://git@bitbucket.org:22/acme/app', 'https://bitbucket.org/acme/app'],
  ['/srv/git/app.git', null],
])('turns the remote %s into %s', async (remote, webUrl) => {
  const repo = gitRepo(LEGACY);
  repo.git('remote', 'add', 'origin', remote);
  expect((await scanFolder(repo.dir)).webUrl).toBe(webUrl);
});
