// From a path to a file, in Metro's order: the file with each extension, then the folder's entry point.
import { virtualPath } from '@/lib/install/virtual-path';
import { childOf, inNodeModules, joinPath, nameOf, parentOf, relativeTo } from '@/lib/repo/paths';
import { isOutside } from '@/lib/sandbox/mount';
import type { ResolverOptions } from '../config/settings';
import { resolveUnbuilt } from '../unbuilt';
import { remembered, type Context } from './context';
import { endingsOf } from './listing';
import { BROKEN, EMPTY, unknown, type Outcome } from './outcome';
import { packageFields, replacementOf, scopeAround, scopeOf, type Scope } from './package-scope';

export function resolvePath(context: Context, path: string): Outcome | null {
  return remembered(context, path, (current) => {
    if (isOutside(path)) return unknown('it points outside the repository');
    const isFolder = path.endsWith('/');
    const target = isFolder ? path.slice(0, -1) : path;
    const { view, files } = current.project;
    const virtual = virtualPath(view, target);
    if (virtual) return files.through(virtual, (real) => resolvePath(current, real));
    if (isFolder) return resolveFolder(current, target);
    const redirected = redirectPath(scopeAround(current, target), target);
    return redirected === false ? EMPTY : (resolveFile(current, redirected) ?? resolveFolder(current, redirected));
  });
}

/** Applies the `react-native` and `browser` tables of the package around a path. */
export function redirectPath(scope: Scope | null, path: string): string | false {
  if (!scope?.fields.replacements) return path;
  const replacement = replacementOf(scope.fields, `./${path === scope.root ? '' : relativeTo(scope.root, path)}`);
  return replacement === undefined ? path : replacement && joinPath(scope.root, replacement);
}

function resolveFile(context: Context, path: string): Outcome | null {
  if (isAsset(context, path)) return resolveAsset(context, path);
  const { view, files } = context.project;
  const folder = parentOf(path);
  const present = endingsOf(view, folder, nameOf(path));
  const exact = present.includes('') ? files.file(path) : null;
  if (exact) return exact;
  const scope = scopeOf(context, folder);
  if (present.length === 0 && !scope?.fields.replacements) return null;
  for (const ending of sourceEndings(context)) {
    if (!scope?.fields.replacements && !present.includes(ending)) continue;
    const redirected = redirectPath(scope, path + ending);
    const outcome = redirected === false ? EMPTY : files.file(redirected);
    if (outcome) return outcome;
  }
  return null;
}

const endingsByOptions = new WeakMap<ResolverOptions, Map<string | null, string[]>>();

/** For each source extension: the platform's variant, the native one, the plain one. */
function sourceEndings({ options, platform }: Context): string[] {
  let byPlatform = endingsByOptions.get(options);
  if (!byPlatform) endingsByOptions.set(options, (byPlatform = new Map<string | null, string[]>()));
  if (!byPlatform.has(platform)) {
    const variants = [...(platform ? [`.${platform}`] : []), ...(options.preferNativePlatform ? ['.native'] : []), ''];
    byPlatform.set(
      platform,
      options.sourceExts.flatMap((extension) => variants.map((each) => `${each}.${extension}`)),
    );
  }
  return byPlatform.get(platform)!;
}

function resolveFolder(context: Context, folder: string): Outcome | null {
  const { view, files } = context.project;
  if (view.kind(folder) !== 'directory') return null;
  if (!files.file(childOf(folder, 'package.json'))) return resolveFile(context, childOf(folder, 'index'));
  const { main, replacements, isBuilt } = packageFields(view, folder, context.options.mainFields);
  const spellings = [main, main.startsWith('./') ? main.slice(2) : `./${main}`];
  const keys = spellings.flatMap((each) => [each, `${each}.js`, `${each}.json`, each.replace(/\.js(?:on)?$/, '')]);
  const replacement = keys.map((key) => replacements?.get(key)).find((value) => value !== undefined);
  const entry = joinPath(folder, replacement || main);
  const outcome = resolveFile(context, entry) ?? resolveFile(context, childOf(entry, 'index'));
  return outcome ?? sourceOf(context, folder, entry) ?? (isBuilt ? unbuilt(context, folder) : null) ?? BROKEN;
}

export function sourceOf(context: Context, folder: string, output: string): Outcome | null {
  return resolveUnbuilt(context, folder, output, (source) => resolveFile(context, source));
}

/** For a package of the repository whose entry points are build output. */
export function unbuilt({ project }: Context, folder: string): Outcome | null {
  const real = project.view.realPath(folder) ?? folder;
  if (inNodeModules(real) || real === project.root) return null;
  return unknown(`${childOf(real, 'package.json')} names a file that has not been built`);
}

export function isAsset({ options }: Context, path: string): boolean {
  const name = nameOf(path);
  for (let dot = name.indexOf('.'); dot !== -1; dot = name.indexOf('.', dot + 1)) {
    if (options.assetExts.includes(name.slice(dot + 1))) return true;
  }
  return false;
}

/** Metro takes the first of an asset's densities by name to stand for them all. */
export function resolveAsset({ project }: Context, path: string): Outcome | null {
  const dot = path.lastIndexOf('.');
  const stem = path.slice(0, dot);
  if (/@\d+(?:\.\d+)?x$/.test(stem)) return null;
  const densities = ['', ...project.setup.settings.assetResolutions.map((density) => `@${density}x`)];
  for (const candidate of densities.map((density) => stem + density + path.slice(dot)).sort()) {
    const outcome = project.files.file(candidate);
    if (outcome) return outcome;
  }
  return null;
}
