// `paths` and `baseUrl` as Expo CLI reads them.
import { fieldsOf, listOf, stringsIn } from '@/lib/input/json-values';
import { parseLooseJson } from '@/lib/input/loose-json';
import { installedFolder } from '@/lib/install/installed';
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, isInside, joinPath, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { mounted } from '@/lib/sandbox/mount';
import { expoOptionsOf } from './expo-options';

const MAX_FILES = 30;

export interface TsconfigPaths {
  /** The file that holds `paths`. */
  file: string;
  paths: [key: string, targets: string[]][];
  baseUrl: string | null;
  /** Why Expo CLI passes over them all, or null. */
  skipped: 'no-typescript' | 'switched-off' | null;
}

export function tsconfigPathsOf(view: RepoView, appRoot: string): TsconfigPaths | null {
  const compute = (): TsconfigPaths | null => {
    const typed = read(view, childOf(appRoot, 'tsconfig.json'), true);
    const hasTypeScript = typed !== null && installedFolder(view, appRoot, 'typescript') !== null;
    const untyped = hasTypeScript ? null : read(view, childOf(appRoot, 'jsconfig.json'), false);
    const found = untyped ?? typed;
    if (!found || (found.paths.length === 0 && found.baseUrl === null)) return null;
    if (!expoOptionsOf(view, appRoot).tsconfigPaths) return { ...found, skipped: 'switched-off' };
    return { ...found, skipped: untyped || hasTypeScript ? null : 'no-typescript' };
  };
  return view.memo(`tsconfig-paths:${appRoot}`, compute, { byValue: true });
}

/** The root of the Nx workspace around an app, and the app's `paths`, as a config sees them. */
export function nxWorkspaceOf(view: RepoView, appRoot: string): { root: string; paths: TsconfigPaths['paths'] } {
  const root =
    view
      .filesNamed('nx.json')
      .map(parentOf)
      .findLast((folder) => isInside(folder, appRoot)) ?? ROOT;
  const found = read(view, childOf(appRoot, 'tsconfig.json'), true);
  const absolute = (target: string) => mounted(joinPath(found!.baseUrl ?? parentOf(found!.file), target));
  return { root: mounted(root), paths: found?.paths.map(([key, targets]) => [key, targets.map(absolute)]) ?? [] };
}

function read(view: RepoView, first: string, followsExtends: boolean): Omit<TsconfigPaths, 'skipped'> | null {
  if (view.kind(first) !== 'file') return null;
  const result: Omit<TsconfigPaths, 'skipped'> = { file: first, paths: [], baseUrl: null };
  let budget = MAX_FILES;
  const apply = (file: string) => {
    if (budget-- <= 0) return;
    const json = fieldsOf(parseLooseJson(view.text(file) ?? '').value);
    for (const base of followsExtends ? stringsIn(listOf(json.extends)) : []) {
      const found = extendedFile(view, parentOf(file), base);
      if (found) apply(found);
    }
    const { paths, baseUrl } = fieldsOf(json.compilerOptions);
    if (typeof baseUrl === 'string') result.baseUrl = joinPath(parentOf(file), baseUrl);
    if (paths === undefined) return;
    result.file = file;
    result.paths = Object.entries(fieldsOf(paths)).map(([key, targets]) => [key, stringsIn(targets)]);
  };
  apply(first);
  return result;
}

function extendedFile(view: RepoView, folder: string, specifier: string): string | undefined {
  const name = packageNameOf(specifier);
  const base = name === null ? folder : installedFolder(view, folder, name);
  if (base === null) return undefined;
  const path = joinPath(base, specifier.slice(name?.length ?? 0));
  return [path, `${path}.json`, childOf(path, 'tsconfig.json')].find((file) => view.kind(file) === 'file');
}
