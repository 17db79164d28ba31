// Pointing a package at its own copy, or at a fork of it, is no redirect.
import { createCatalog } from '@/lib/catalog/catalog';
import { hasNativeCode } from '@/lib/install/declared';
import { installedFolder, realNameOf } from '@/lib/install/installed';
import { packageOnPath } from '@/lib/install/virtual-path';
import { workspaceOf } from '@/lib/install/workspaces';
import { packageNameOf, readManifest } from '@/lib/repo/manifest';
import { nameOf, parentOf } from '@/lib/repo/paths';
import type { Match } from './mechanisms/mechanism';
import { lookupStart } from './mechanisms/node-modules';
import type { Project } from './project';
import { fileOf } from './resolver/resolution';

const CATALOG = createCatalog();
const GENERIC_WORDS = new Set(['react', 'native', 'rn', 'community', 'js', 'fork']);
const SHIM_WORD = /shim|stub|mock|polyfill|compat/i;

export function isOwnCopy(project: Project, name: string, { target, resolution }: Match): boolean {
  if (resolution?.kind === 'unknown' && resolution.source === name) return true;
  const path = fileOf(resolution) ?? (target && 'path' in target ? target.path : null);
  if (path === null) {
    const other = target && 'specifier' in target ? packageNameOf(target.specifier) : null;
    return other !== null && isForkOf(name, other);
  }
  const installed = packageOnPath(path);
  if (installed) return isForkOf(name, realNameOf(project.view, installed.folder) ?? installed.name);
  return isOwnSource(project, name, lookupStart(project.view, path));
}

/** By name, such as `@org/react-native-fs` or `react-native-fs-turbo`. Expo's modules are replacements, never forks. */
function isForkOf(name: string, other: string): boolean {
  if (name === other) return true;
  if (/^@?expo\b/.test(other) && !/^@?expo\b/.test(name)) return false;
  if (SHIM_WORD.test(other) || /\bweb\b/.test(other)) return false;
  const words = wordsOf(nameOf(name));
  if (words.join('') === wordsOf(nameOf(other)).join('')) return true;
  return words.length > 0 && `-${wordsOf(other).join('-')}-`.includes(`-${words.join('-')}-`);
}

function wordsOf(name: string): string[] {
  const words = name.toLowerCase().split(/[^a-z\d]+/);
  return words.filter((word) => word && !GENERIC_WORDS.has(word));
}

/** True if a package of the repository is the package `name` itself, vendored or written here, and not its shim. */
function isOwnSource({ view, root }: Project, name: string, folder: string): boolean {
  if (folder === root) return false;
  const isNamed = readManifest(view, folder)?.name === name;
  const isInstalled = installedFolder(view, root, name) === folder;
  if (hasNativeCode(view, folder)) return isNamed || isInstalled;
  // A copy of a native package would have its native code.
  if (SHIM_WORD.test(folder) || CATALOG.lookup(name, null)?.native) return false;
  const isMember = workspaceOf(view, folder).root !== folder;
  if (!isNamed && !(isInstalled && isMember)) return false;

  // If another app takes the name from the registry, this package stands in for that one.
  const takesFromRegistry = (app: string): boolean => {
    const installs = readManifest(view, app)?.installs ?? {};
    const isRegistryRange = /^[\^~>=]*\d/.test(installs[name] ?? '');
    return 'react-native' in installs && isRegistryRange && installedFolder(view, app, name) !== folder;
  };
  return !view.filesNamed('package.json').map(parentOf).some(takesFromRegistry);
}
