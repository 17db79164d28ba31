import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { installedPackage } from '@/lib/install/installed';
import { DiskTree } from '@/lib/repo/disk-tree';
import { RepoView } from '@/lib/repo/view';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { scratchFolder, type Files } from '../support/scratch';
import { viewOf } from '../support/view';
import { app, configured, EXPO_54, open } from '../metro/app';

beforeAll(prepareSandbox);

const LOCKFILES: [string, Files][] = [
  [
    'npm',
    {
      'package-lock.json': {
        packages: {
          '': {},
          'node_modules/direct': { version: '1.2.0', dependencies: { '@deep/one': '2' } },
          'node_modules/@deep/one': { version: '2.0.1' },
          'node_modules/stale': { version: '1.0.0' },
        },
      },
    },
  ],
  [
    'npm 6',
    {
      'package-lock.json': {
        dependencies: {
          direct: { version: '1.2.0', requires: { '@deep/one': '2' } },
          '@deep/one': { version: '2.0.1' },
          stale: { version: '1.0.0' },
        },
      },
    },
  ],
  [
    'Yarn classic',
    {
      'yarn.lock':
        '# yarn lockfile v1\n\n"@deep/one@2":\n  version "2.0.1"\n\ndirect@1, direct@^1.0.0:\n  version "1.2.0"\n  dependencies:\n    "@deep/one" "2"\n\nstale@1:\n  version "1.0.0"\n',
    },
  ],
  [
    'Yarn 4, with CRLF and trailing spaces',
    {
      'yarn.lock':
        '__metadata:\n  version: 8\n\n"@deep/one@npm:2":\n  version: 2.0.1\n\n"direct@npm:^1.0.0":\n  version: 1.2.0\n  dependencies:\n    "@deep/one": "npm:2"\n\n"root@workspace:.":\n  version: 0.0.0\n  dependencies:\n    stale: "npm:1"\n\n"stale@npm:1":\n  version: 1.0.0\n'.replaceAll(
          '\n',
          '  \r\n',
        ),
    },
  ],
  [
    'pnpm 9',
    {
      '.npmrc': 'node-linker=hoisted',
      'pnpm-lock.yaml':
        "importers:\n  .:\n    dependencies:\n      direct:\n        specifier: ^1.0.0\n        version: 1.2.0(peer@1.0.0)\npackages:\n  '@deep/one@2.0.1':\n    resolution: {}\n  stale@1.0.0: {}\nsnapshots:\n  direct@1.2.0(peer@1.0.0):\n    dependencies:\n      '@deep/one': 2.0.1\n",
    },
  ],
  [
    'pnpm 5',
    {
      '.npmrc': 'node-linker = hoisted',
      'pnpm-lock.yaml':
        "packages:\n  /@deep/one/2.0.1:\n    dev: false\n  /direct/1.2.0_peer@1.0.0:\n    dependencies:\n      '@deep/one': 2.0.1\n",
    },
  ],
  [
    'Bun',
    {
      'bun.lock':
        '{ "packages": { "direct": ["direct@1.2.0", "", { "dependencies": { "@deep/one": "2" } }], "@deep/one": ["@deep/one@2.0.1"], }, }',
    },
  ],
];

test.each(LOCKFILES)('the lockfile of %s gives versions and transitive packages', (_, lockfile) => {
  const view = viewOf({ 'package.json': { dependencies: { direct: '^1.0.0', added: '3.0.0' } }, ...lockfile });
  expect(['direct', '@deep/one', 'added', 'stale'].map((name) => installedPackage(view, 'src', name))).toEqual([
    { name: 'direct', path: 'node_modules/direct', version: '1.2.0' },
    { name: '@deep/one', path: 'node_modules/@deep/one', version: '2.0.1' },
    { name: 'added', path: 'node_modules/added', version: '3.0.0' },
    null,
  ]);
});

test.each(['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml'])(
  'a damaged %s leaves the manifest to answer',
  (name) => {
    const view = viewOf({ 'package.json': { dependencies: { a: '^1' } }, [name]: '<<<<<<< {"\0:\n      x:' });
    expect([installedPackage(view, '.', 'a')?.name, installedPackage(view, '.', 'b')]).toEqual(['a', null]);
  },
);

describe('workspaces', () => {
  const members = {
    'apps/a/package.json': { name: 'a', dependencies: { react: '19.1.0', both: '^1.0.0', lib: 'workspace:*' } },
    'apps/b/package.json': { name: 'b', dependencies: { react: '18.2.0', both: '1.4.0', only: '1.0.0' } },
    'lib/package.json': { name: 'lib', version: '1.0.0' },
  };
  const workspaces = ['apps/*', './lib/'];
  const places = (files: Files, name: string) => {
    const view = viewOf({ 'package.json': { workspaces }, ...members, ...files });
    return ['apps/a', 'apps/b'].map((folder) => installedPackage(view, folder, name)?.path);
  };
  const nested = (name: string) => ['a', 'b'].map((member) => `apps/${member}/node_modules/${name}`);

  test('share what they can, and keep a version that conflicts', () => {
    expect(places({}, 'both')).toEqual(['node_modules/both', 'node_modules/both']);
    expect(places({}, 'only')).toEqual(['node_modules/only', 'node_modules/only']);
    expect(places({}, 'react')).toEqual(['node_modules/react', 'apps/b/node_modules/react']);
    expect(places({}, 'lib')).toEqual(['lib', 'lib']);
  });

  test("npm's lockfile says which version took the root", () => {
    const packages = {
      'node_modules/react': { version: '18.2.0' },
      'apps/a/node_modules/react': { version: '19.1.0' },
    };
    expect(places({ 'package-lock.json': { packages } }, 'react')).toEqual([
      'apps/a/node_modules/react',
      'node_modules/react',
    ]);
  });

  test("npm's lockfile can keep a package out of the root altogether", () => {
    const packages = { 'apps/b/node_modules/only': { version: '1.0.0' } };
    expect(places({ 'package-lock.json': { packages } }, 'only')).toEqual([undefined, 'apps/b/node_modules/only']);
  });

  test('a resolution makes two versions one', () => {
    const root = { 'yarn.lock': '', 'package.json': { workspaces, resolutions: { react: '19.1.0' } } };
    expect(places(root, 'react')).toEqual(['node_modules/react', 'node_modules/react']);
  });

  test.each([
    [{ 'yarn.lock': '', 'package.json': { workspaces: { packages: workspaces, nohoist: ['**/both'] } } }],
    [{ 'yarn.lock': '', '.yarnrc.yml': 'nmHoistingLimits: workspaces' }],
  ])('%j keeps packages in their workspace', (files) => expect(places(files, 'both')).toEqual(nested('both')));

  test('pnpm links only what a package declares', () => {
    const pnpm = { 'package.json': {}, 'pnpm-workspace.yaml': "packages:\n  # apps\n  - 'apps/*'\n  - lib\n" };
    expect(places(pnpm, 'only')).toEqual([undefined, 'node_modules/.pnpm/only@1.0.0/node_modules/only']);
    expect(places(pnpm, 'lib')).toEqual(['lib', undefined]);
    expect(places({ ...pnpm, '.npmrc': 'shamefully-hoist=true' }, 'only')[0]).toContain('.pnpm/only@1.0.0');
  });

  test('a member that has not been built is unknown, not missing', () => {
    const { lands } = app({
      'package.json': { workspaces: ['app', 'lib'] },
      'lib/package.json': { name: 'lib', main: 'dist/index.js', scripts: { build: 'tsc' } },
    });
    expect(lands('lib')).toBe('unknown');
  });
});

test('node_modules on disk outranks the manifest, and links lead to real paths', () => {
  const store = 'node_modules/.pnpm/fork@2.0.0/node_modules/fork';
  const folder = scratchFolder({
    'package.json': { dependencies: { ...EXPO_54, old: 'npm:fork@^2', 'not-yet': '1' } },
    'metro.config.js': configured(''),
    [`${store}/package.json`]: { name: 'fork', version: '2.0.0' },
    [`${store}/index.js`]: '',
  });
  symlinkSync(join(folder, store), join(folder, 'node_modules/old'), 'junction');
  mkdirSync(join(folder, 'node_modules/.cache'));
  const { view, lands, bundler } = open(new RepoView(new DiskTree(folder)), '.');
  expect(installedPackage(view, '.', 'old')).toEqual({ name: 'fork', path: store, version: '2.0.0' });
  expect(bundler.resolve('index.js', 'old', 'ios')).toMatchObject({ kind: 'package', name: 'fork', path: store });
  expect([lands('old/absent'), lands('not-yet')]).toEqual(['unresolved', 'unresolved']);
});
