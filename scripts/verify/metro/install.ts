// Lays generated manifests out as npm, Yarn 1 or pnpm would, and writes the lockfile that says so.
import { posix } from 'node:path';
import { stringify } from 'yaml';

export type Manager = 'npm' | 'npm without a lockfile' | 'yarn' | 'pnpm';
type Ranges = Record<string, string>;

export interface Plan {
  manager: Manager;
  /** Each folder's dependencies. */
  declared: Record<string, Ranges>;
  /** The members of the workspace at the root. Empty when each folder is installed by itself. */
  members: string[];
  /** What each package of the registry depends on, at any version. */
  needs: Record<string, string[]>;
  native: string[];
}

export interface Installed {
  lockfiles: Record<string, string>;
  files: Record<string, string>;
  /** Symlinks, to the folders that they lead to. */
  links: Record<string, string>;
}

const ANY_VERSION = '1.0.0';
const LIBRARY = 'library';

export function install(plan: Plan): Installed {
  const installed: Installed = { lockfiles: {}, files: {}, links: {} };
  const folders = Object.keys(plan.declared).sort();
  const installOne = plan.manager === 'pnpm' ? installIsolated : installHoisted;
  if (plan.members.length > 0) installOne(plan, installed, '.', folders);
  else for (const folder of folders) installOne(plan, installed, folder, [folder]);
  return installed;
}

function writePackage(
  { needs, native }: Plan,
  { files }: Installed,
  folder: string,
  name: string,
  version: string,
): void {
  files[`${folder}/package.json`] = JSON.stringify({ name, version, dependencies: anyVersionOf(needs[name]) });
  files[`${folder}/index.js`] = '';
  files[`${folder}/lib/deep.js`] = '';
  if (native.includes(name)) files[`${folder}/expo-module.config.json`] = '{ "platforms": ["apple", "android"] }';
}

function anyVersionOf(names: string[] = [], range = '*'): Ranges {
  return Object.fromEntries(names.map((name) => [name, range]));
}

/** The first to ask for a package gets the root's node_modules. Another version stays with whoever wants it. */
function installHoisted(plan: Plan, installed: Installed, root: string, folders: string[]): void {
  const placed = new Map<string, { name: string; range: string }>();
  const at = (folder: string, name: string): string => posix.join(folder, 'node_modules', name);
  for (const member of plan.members) installed.links[at(root, member)] = member;
  for (const folder of folders) {
    for (const [name, range] of Object.entries(plan.declared[folder] ?? {})) {
      const isTaken = (placed.get(at(root, name))?.range ?? range) !== range;
      if (name === LIBRARY) installed.links[at(root, name)] = name;
      else placed.set(at(isTaken ? folder : root, name), { name, range });
    }
  }
  for (const { name } of placed.values()) {
    const missing = (plan.needs[name] ?? []).filter((each) => !placed.has(at(root, each)));
    for (const each of missing) placed.set(at(root, each), { name: each, range: ANY_VERSION });
  }

  const packages: Record<string, object> = {};
  const yarnEntries = new Set<string>();
  for (const [path, { name, range }] of placed) {
    const [, realName = name, version = range] = /^npm:(.+)@(.+)/.exec(range) ?? [];
    const needs = plan.needs[name] ?? [];
    writePackage(plan, installed, path, realName, version);
    packages[posix.relative(root, path)] = { name: realName, version, dependencies: anyVersionOf(needs) };
    const dependencies = needs.length > 0 ? ['  dependencies:', ...needs.map((each) => `    "${each}" "*"`)] : [];
    yarnEntries.add([`"${name}@*", "${name}@${range}":`, `  version "${version}"`, ...dependencies].join('\n'));
  }
  if (plan.manager === 'npm')
    installed.lockfiles[posix.join(root, 'package-lock.json')] = JSON.stringify({ lockfileVersion: 3, packages });
  if (plan.manager === 'yarn')
    installed.lockfiles[posix.join(root, 'yarn.lock')] = `# yarn lockfile v1\n\n${[...yarnEntries].join('\n\n')}\n`;
}

/** Each package lies once in the store, beside links to its dependencies. */
function installIsolated(plan: Plan, installed: Installed, root: string, folders: string[]): void {
  const snapshots: Record<string, object> = {};
  const store = (name: string, version: string): string => {
    const modules = posix.join(root, 'node_modules/.pnpm', `${name.replace('/', '+')}@${version}`, 'node_modules');
    const needs = plan.needs[name] ?? [];
    writePackage(plan, installed, `${modules}/${name}`, name, version);
    for (const each of needs) installed.links[`${modules}/${each}`] = store(each, ANY_VERSION);
    snapshots[`${name}@${version}`] = needs.length > 0 ? { dependencies: anyVersionOf(needs, ANY_VERSION) } : {};
    return `${modules}/${name}`;
  };
  const importers: Record<string, object> = {};
  for (const folder of folders) {
    const dependencies: Record<string, object> = {};
    for (const [name, range] of Object.entries(plan.declared[folder] ?? {})) {
      const isLink = name === LIBRARY;
      installed.links[posix.join(folder, 'node_modules', name)] = isLink ? name : store(name, range);
      dependencies[name] = { specifier: range, version: isLink ? `link:${posix.relative(folder, name)}` : range };
    }
    importers[posix.relative(root, folder) || '.'] = { dependencies };
  }
  const packages = Object.fromEntries(Object.keys(snapshots).map((key) => [key, { hasBin: false }]));
  installed.lockfiles[posix.join(root, 'pnpm-lock.yaml')] = stringify({
    lockfileVersion: '9.0',
    importers,
    packages,
    snapshots,
  });
  if (plan.members.length > 0) installed.lockfiles['pnpm-workspace.yaml'] = stringify({ packages: plan.members });
}
