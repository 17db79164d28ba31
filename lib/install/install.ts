// How a workspace's package manager lays out node_modules.
import { stringsIn } from '@/lib/input/json-values';
import { isRecord, readManifest } from '@/lib/repo/manifest';
import { childOf, nameOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { Lock } from './lock';
import { readBunLock, readNpmLock } from './npm-lock';
import { readPnpmLock } from './pnpm-lock';
import { catalogsOf, overridesOf } from './root-ranges';
import { unquote, workspaceOf, yamlList, type Workspace } from './workspaces';
import { readYarnLock } from './yarn-lock';

const LOCKFILES = [
  { name: 'pnpm-lock.yaml', manager: 'pnpm', read: readPnpmLock },
  { name: 'yarn.lock', manager: 'yarn', read: readYarnLock },
  { name: 'bun.lock', manager: 'bun', read: readBunLock },
  { name: 'npm-shrinkwrap.json', manager: 'npm', read: readNpmLock },
  { name: 'package-lock.json', manager: 'npm', read: readNpmLock },
] as const;

export interface Install extends Workspace {
  manager: string;
  /** Yarn 2 or later, which hoists by other rules than Yarn 1. */
  berry: boolean;
  lockfile: string | null;
  /** True if node_modules is there to be read. */
  onDisk: boolean;
  /** True if each package sees only what it declares, through links into a store. */
  isolated: boolean;
  /** Globs of the names that an isolated install still puts at the root. */
  publicNames: string[];
  /** Yarn's `nohoist` globs at the root; "**" when no workspace hoists. */
  unhoisted: string[];
  /** Ranges that the root forces, by a name or by a selector such as `app>name`. */
  overrides: Record<string, string>;
  /** The range behind `catalog:`, by `catalog name`, where the default catalog is called "default". */
  catalogs: Record<string, string>;
}

/** Null unless `folder` holds a package.json. */
export function installOf(view: RepoView, folder: string): Install | null {
  const compute = () =>
    view.kind(childOf(folder, 'package.json')) === 'file' ? describe(view, workspaceOf(view, folder)) : null;
  return view.memo(`install:${folder}`, compute, { byValue: true });
}

function describe(view: RepoView, workspace: Workspace): Install {
  const { root, members } = workspace;
  const json = readManifest(view, root)?.json ?? {};
  const text = (name: string) => view.text(childOf(root, name)) ?? '';
  const named = typeof json.packageManager === 'string' ? json.packageManager.split('@')[0] : undefined;
  const present = LOCKFILES.filter(({ name }) => view.kind(childOf(root, name)) === 'file');
  const lockfile = present.find(({ manager }) => manager === named) ?? present[0];
  const pnpmSettings = text('pnpm-workspace.yaml');
  const manager = named ?? lockfile?.manager ?? (pnpmSettings ? 'pnpm' : 'npm');
  const settings =
    manager === 'pnpm' ? `${pnpmSettings}\n${text('.npmrc')}` : manager === 'yarn' ? text('.yarnrc.yml') : '';
  const values = (key: string) =>
    [...settings.matchAll(new RegExp(`^${key}(?:\\[\\])? *[=:] *(\\S+)`, 'gim'))].map(([, value = '']) =>
      unquote(value),
    );
  const linker = values('node-?linker')[0];
  const limited = ['workspaces', 'dependencies'].includes(values('nmHoistingLimits')[0] ?? '');
  return {
    ...workspace,
    manager,
    berry: manager === 'yarn' && (settings !== '' || /^yarn@(?!1\.)/.test(String(json.packageManager))),
    lockfile: lockfile ? childOf(root, lockfile.name) : null,
    // Tools leave node_modules/.cache behind in folders that were never installed.
    onDisk: [root, ...members].some((folder) =>
      view.list(childOf(folder, 'node_modules')).some((name) => name[0] !== '.'),
    ),
    isolated: manager === 'pnpm' ? linker !== 'hoisted' : linker === 'pnpm',
    publicNames:
      values('shamefully-?hoist')[0] === 'true'
        ? ['*']
        : [...values('public-hoist-pattern'), ...yamlList(pnpmSettings, 'publicHoistPattern')],
    unhoisted: limited ? ['**'] : nohoistOf(json),
    overrides: overridesOf(workspace, manager, json, settings),
    catalogs: catalogsOf(json, settings),
  };
}

export function isClassicYarn({ manager, berry }: Install): boolean {
  return manager === 'yarn' && !berry;
}

export function nohoistOf(json: Readonly<Record<string, unknown>>): string[] {
  if (isRecord(json.installConfig) && json.installConfig.hoistingLimits === 'workspaces') return ['**'];
  return stringsIn(isRecord(json.workspaces) ? json.workspaces.nohoist : []);
}

export function isLockfile(path: string): boolean {
  return LOCKFILES.some(({ name }) => nameOf(path) === name);
}

export function parseLockfile(lockfile: string, text: string): Lock {
  return LOCKFILES.find(({ name }) => lockfile.endsWith(name))?.read(text) ?? new Lock();
}

export function lockOf(view: RepoView, { lockfile }: Install): Lock {
  if (lockfile === null) return new Lock();
  return view.memo(`lock:${lockfile}`, () => parseLockfile(lockfile, view.text(lockfile) ?? ''));
}
