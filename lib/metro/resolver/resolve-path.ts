// From a path to a file, in Metro's order: the file with each extension, then the folder's entry point.
import { buildSourcesOf } from '@/lib/install/build-sources';
import { virtualPath } from '@/lib/install/virtual-path';
import { childOf, inNodeModules, isInside, joinPath, nameOf, parentOf, relativeTo } from '@/lib/repo/paths';
import { isOutside } from '@/lib/sandbox/mount';
import type { Resolution } from '../types';
import type { Context } from './context';
import { endingsOf } from './listing';
import { packageFields, replacementOf, scopeAround, scopeOf, type Scope } from './package-scope';
import { EMPTY, unknown, UNRESOLVED } from './resolution';

export function resolvePath(context: Context, path: string): Resolution | null {
  if (isOutside(path)) return unknown('it points outside the repository');
  const { view, files } = context.project;
  const isFolder = path.endsWith('/');
  const target = isFolder ? path.slice(0, -1) : path;
  const virtual = virtualPath(view, target);
  if (virtual) return files.through(virtual, (real) => resolvePath(context, real));
  if (isFolder) return resolveFolder(context, target);

  const redirected = redirectPath(scopeAround(context, target), target);
  if (redirected === false) return EMPTY;
  return resolveFile(context, redirected) ?? resolveFolder(context, redirected);
}

/** Applies the `react-native` and `browser` tables of the package around a path. False is the empty module. */
export function redirectPath(scope: Scope | null, path: string): string | false {
  if (!scope?.fields.replacements) return path;
  const key = path === scope.root ? './' : `./${relativeTo(scope.root, path)}`;
  const replacement = replacementOf(scope.fields, key);
  if (replacement === undefined) return path;
  return replacement && joinPath(scope.root, replacement);
}

function resolveFile(context: Context, path: string): Resolution | null {
  if (isAsset(context, path)) return resolveAsset(context, path);
  const { project, options, platform } = context;
  const folder = parentOf(path);
  const present = endingsOf(project.view, folder, nameOf(path));
  const exact = present.includes('') ? project.files.file(path) : null;
  if (exact) return exact;

  const scope = scopeOf(context, folder);
  const hasTables = Boolean(scope?.fields.replacements);
  if (present.length === 0 && !hasTables) return null;
  const variants = [...(platform ? [`.${platform}`] : []), ...(options.preferNativePlatform ? ['.native'] : []), ''];
  for (const extension of options.sourceExts) {
    for (const variant of variants) {
      const ending = `${variant}.${extension}`;
      if (!hasTables && !present.includes(ending)) continue;
      const redirected = redirectPath(scope, path + ending);
      const resolution = redirected === false ? EMPTY : project.files.file(redirected);
      if (resolution) return resolution;
    }
  }
  return null;
}

function resolveFolder(context: Context, folder: string): Resolution | null {
  const { view, files } = context.project;
  if (view.kind(folder) !== 'directory') return null;
  if (!files.file(childOf(folder, 'package.json'))) return resolveFile(context, childOf(folder, 'index'));

  const { main, replacements } = packageFields(view, folder, context.options.mainFields);
  const spellings = [main, main.startsWith('./') ? main.slice(2) : `./${main}`];
  const keys = spellings.flatMap((each) => [each, `${each}.js`, `${each}.json`, each.replace(/\.js(?:on)?$/, '')]);
  const replacement = keys.map((key) => replacements?.get(key)).find((value) => value !== undefined);
  const entry = joinPath(folder, replacement || main);
  return resolveFileOrIndex(context, entry) ?? resolveUnbuilt(context, folder, entry, true) ?? UNRESOLVED;
}

function resolveFileOrIndex(context: Context, path: string): Resolution | null {
  return resolveFile(context, path) ?? resolveFile(context, childOf(path, 'index'));
}

/**
 * The source of a file that a package of the repository has yet to build.
 * @param isEntry Its package.json names the file, so a build script would surely write it.
 */
export function resolveUnbuilt(context: Context, folder: string, output: string, isEntry: boolean): Resolution | null {
  const { project, options } = context;
  const real = project.view.realPath(folder) ?? folder;
  if (inNodeModules(real) || real === project.root) return null;
  const manifest = childOf(real, 'package.json');
  const sources = isInside(folder, output) ? buildSourcesOf(project.view, folder, output) : [];
  for (const source of sources) {
    const resolution = resolveFileOrIndex(context, source);
    if (resolution?.kind !== 'file') continue;
    project.report({
      code: 'package-unbuilt',
      severity: 'info',
      message: `The package in ${real} has not been built, so the source that it is built from was followed instead.`,
      file: manifest,
      fix: 'To see exactly what Metro gets, scan a working tree after building it.',
    });
    return resolution;
  }
  const willBeBuilt = isEntry && packageFields(project.view, folder, options.mainFields).hasBuildScript;
  return willBeBuilt ? unknown(`${manifest} names a file that has not been built`) : null;
}

export function isAsset({ options }: Context, path: string): boolean {
  const name = nameOf(path);
  for (let dot = name.indexOf('.'); dot !== -1; dot = name.indexOf('.', dot + 1)) {
    if (options.assetExts.includes(name.slice(dot + 1))) return true;
  }
  return false;
}

/** Metro takes the first of an asset's densities by name to stand for them all. */
export function resolveAsset({ project }: Context, path: string): Resolution | null {
  const dot = path.lastIndexOf('.');
  const stem = path.slice(0, dot);
  if (/@\d+(?:\.\d+)?x$/.test(stem)) return null;
  const densities = ['', ...project.setup.settings.assetResolutions.map((density) => `@${density}x`)];
  const candidates = densities.map((density) => stem + density + path.slice(dot));
  for (const candidate of candidates.sort()) {
    const resolution = project.files.file(candidate);
    if (resolution) return resolution;
  }
  return null;
}
