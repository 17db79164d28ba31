// Pointing a package at its own copy, or at a fork of it, is no redirect.
import { createCatalog } from '@/lib/catalog/catalog';
import { hasNativeCode } from '@/lib/install/declared';
import { installedFolder, realNameOf } from '@/lib/install/installed';
import { packageOnPath } from '@/lib/install/virtual-path';
import { workspaceOf } from '@/lib/install/workspaces';
import { packageNameOf, readManifest } from '@/lib/repo/manifest';
import { parentOf } from '@/lib/repo/paths';
import type { Aim } from './mechanisms/mechanism';
import { lookupStart } from './mechanisms/node-modules';
import type { Project } from './project';

const CATALOG = createCatalog();
const GENERIC_WORDS = new Set(['react', 'native', 'rn', 'community', 'js', 'fork']);
const SHIM_WORD = /shim|stub|mock|polyfill|compat/i;

export function isOwnCopy(project: Project, name: string, { target, outcome }: Aim): boolean {
  if (outcome?.type === 'unknown' && outcome.source === name) return true;
  const path = outcome?.type === 'file' ? outcome.path : target && 'path' in target ? target.path : null;
  if (path === null)
    return target !== undefined && 'specifier' in target && isForkOf(name, packageNameOf(target.specifier) ?? '');
  const installed = packageOnPath(path);
  if (installed) return isForkOf(name, realNameOf(project.view, installed.folder) ?? installed.name);
  return isOwnSource(project, name, lookupStart(project.view, path));
}

/** By name, such as `@org/react-native-fs` or `react-native-fs-turbo`. Expo's modules are replacements, never forks. */
export function isForkOf(name: string, other: string): boolean {
  if (name === other) return true;
  if (/^@?expo\b/.test(other) && !/^@?expo\b/.test(name)) return false;
  const words = (text: string) =>
    text
      .toLowerCase()
      .split(/[^a-z\d]+/)
      .filter((word) => word && !GENERIC_WORDS.has(word));
  const [stem, otherStem] = [name, other].map((each) => words(each.split('/').pop()!).join(''));
  if (SHIM_WORD.test(other) || /\bweb\b/.test(other)) return false;
  return (
    stem === otherStem ||
    (stem !== '' && `-${words(other).join('-')}-`.includes(`-${words(name.split('/').pop()!).join('-')}-`))
  );
}

/** Whether a package of the repository is the package `name` itself, vendored or written here, rather than its shim. */
function isOwnSource({ view, root }: Project, name: string, folder: string): boolean {
  if (folder === root) return false;
  const isNamed = readManifest(view, folder)?.name === name;
  const isInstalled = installedFolder(view, root, name) === folder;
  if (hasNativeCode(view, folder)) return isNamed || isInstalled;
  // A copy of a native package would have its native code.
  if (SHIM_WORD.test(folder) || CATALOG.lookup(name, null)?.native) return false;
  const isMember = workspaceOf(view, folder).root !== folder;
  const fromRegistry = (each: string) =>
    readManifest(view, each)?.installs['react-native'] !== undefined &&
    /^[\^~>=]*\d/.test(readManifest(view, each)?.installs[name] ?? '') &&
    installedFolder(view, each, name) !== folder;
  return (
    (isInstalled || isNamed) &&
    (isNamed || isMember) &&
    !view.filesNamed('package.json').map(parentOf).some(fromRegistry)
  );
}
