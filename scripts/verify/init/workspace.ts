// The fixture as one package of a workspace, where the legacy app's own React Native is installed beside the bridge's.
import type { Edit } from '@/lib/init/edits';
import { LEGACY_APP, MANIFEST } from '@/tests/init/legacy-app';
import { writeFiles, type Files } from '@/tests/support/scratch';
import { run } from './run';

export const MANAGERS = { npm: 'npm@11', yarn: 'yarn@1', pnpm: 'pnpm@10' };
export type Manager = keyof typeof MANAGERS;

export function workspaceFixture(manager: Manager): Files {
  const app: Files = {
    ...LEGACY_APP,
    'package.json': {
      ...MANIFEST,
      scripts: {},
      dependencies: { ...MANIFEST.dependencies, words: manager === 'pnpm' ? 'workspace:*' : '*' },
    },
    'src/screens/Home.tsx': String(LEGACY_APP['src/screens/Home.tsx']).replace('left-pad/team', 'words'),
    'patches/left-pad+1.3.0.patch': null,
  };
  return {
    ...Object.fromEntries(Object.entries(app).map(([path, content]) => [`apps/mobile/${path}`, content])),
    'packages/words/package.json': { name: 'words', version: '1.0.0' },
    'packages/words/index.js': "import 'react';\n",
    'package.json': { private: true, ...(manager !== 'pnpm' && { workspaces: ['apps/*', 'packages/*'] }) },
    ...(manager === 'pnpm' && { 'pnpm-workspace.yaml': 'packages:\n  - apps/*\n  - packages/*\n' }),
    ...(manager === 'yarn' && { 'yarn.lock': '' }),
  };
}

/** Installs the legacy app as its team would have, then makes the edit that `init` printed and installs again. */
export function installWorkspace(dir: string, manager: Manager, edits: Edit[]): void {
  const registry = run(dir, 'npm', ['config', 'get', 'registry', '--no-workspaces']).trim();
  const flags = ['--ignore-scripts', '--registry', registry, ...(manager === 'pnpm' ? ['--no-frozen-lockfile'] : [])];
  const install = (): string => run(dir, 'npx', ['--yes', MANAGERS[manager], 'install', ...flags]);
  install();
  const { file, code } = edits.find(({ instruction }) => instruction.includes('workspace'))!;
  writeFiles(dir, { [file]: manager === 'pnpm' ? code : `{ "private": true, ${code} }` });
  install();
}
