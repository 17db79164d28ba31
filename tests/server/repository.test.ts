import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseGitUrl } from '@/lib/input/git-url';
import { projectChangesSchema } from '@/lib/server/project-schema';
import { parseRepository } from '@/lib/server/sources/repository';
import { scratchFolder } from '../support/scratch';

test.each([
  ['https://git.example.com/team/app.git', 'app'],
  ['  https://git.example.com/team/app/\n', 'app'],
  ['git@git.example.com:team/Mobile.App.git', 'Mobile.App'],
  ['git.example.com:app', 'app'],
  ['ssh://git@git.example.com:2222/team/app.git', 'app'],
  ['file:///srv/git/app.git', 'app'],
])('%j is a git URL', (text, name) => {
  expect(parseRepository(text)).toEqual({ source: 'url', location: text.trim(), name });
});

test.each([
  'ext::sh -c id',
  'ext::id',
  'fd::3',
  '--upload-pack=id',
  '-oProxyCommand=id:app',
  'git@-oProxyCommand=id:app',
  'git@git.example.com:-app',
  'ssh://-oProxyCommand=id/app',
  'ssh://%2DoProxyCommand=id@git.example.com/app',
  'ssh://git:secret@git.example.com/app',
  'ftp://user:secret@git.example.com/app',
  'https://user:secret@git.example.com/app?token=secret',
  'https://user:secret%0Ahost=other@git.example.com/app',
  'https://git.example.com/app\n--force',
  'user:secret@git.example.com/app',
  'relative/folder',
  '',
])('%j is refused, without repeating it', (text) => {
  expect(() => parseRepository(text)).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.not.stringMatching(/secret|Proxy/) }),
  );
});

test('credentials are taken out of a URL', () => {
  expect(parseGitUrl('https://ci:p%40ss@git.example.com/app.git')).toEqual({
    url: 'https://git.example.com/app.git',
    credentials: { username: 'ci', password: 'p@ss' },
  });
});

test('a folder must exist, and may be relative on the command line', () => {
  const parent = scratchFolder({ 'my app/package.json': {} });
  expect(parseRepository('my app/', parent)).toEqual({
    source: 'path',
    location: join(parent, 'my app'),
    name: 'my app',
  });
  expect(() => parseRepository(join(parent, 'gone'))).toThrow(/gone/);
  expect(() => parseRepository(join(parent, 'my app/package.json'))).toThrow(/folder/);
});

test('a branch or a baseline can only be a name', () => {
  for (const text of ['--all', '+main', 'a..b', 'a b', 'a:b', 'a*', '@{1}', 'a\0']) {
    expect(projectChangesSchema.safeParse({ branch: text }).success, text).toBe(false);
    expect(projectChangesSchema.safeParse({ baseline: text }).success, text).toBe(false);
  }
  expect(projectChangesSchema.parse({ branch: 'refs/heads/release/4.0', baseline: 'v4.0^', webUrl: '' })).toEqual({
    branch: 'release/4.0',
    baseline: 'v4.0^',
    webUrl: null,
  });
});
