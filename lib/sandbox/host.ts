// All that guest code can ask of this side.
import { posix } from 'node:path';
import { parseLooseJson } from '@/lib/input/loose-json';
import { packageNameOf } from '@/lib/repo/manifest';
import { inNodeModules, joinPath, parentOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { toCommonJs } from './common-js';
import { withTestedConditions } from './conditions';
import { globIn } from './glob';
import { isOutside, mounted, unmounted } from './mount';
import { nodeResolve } from './node-resolve';
import { unknownMark } from './unknown';

export type Service = (...args: unknown[]) => unknown;

/** Knows the packages that an install would bring. */
export interface Packages {
  /** The real folder of the package that Node finds from `folder`. */
  find(folder: string, name: string): string | null;
  /** The names in a node_modules, or in a scope of one, that is not on disk. Null for any other path. */
  list(path: string): string[] | null;
  /** For a path under a node_modules that is not on disk: where it leads, and the package if its files are unknown. */
  follow(path: string): { path: string; kind: 'file' | 'directory' | null; opaque: string | null } | null;
}

const EXTENSIONS = ['.js', '.json', '.cjs', '.mjs', '.ts', '.cts', '.mts', '.tsx'];
const PATH_FUNCTIONS = new Set(['join', 'resolve', 'relative', 'normalize', 'dirname', 'basename', 'extname', 'parse']);

export function hostServices(view: RepoView, packages?: Packages): Map<string, Service> {
  // Memoised by value, so that a config runs again only when an answer that it was given has changed.
  const reading = (name: string, read: (path: string, detail: string) => unknown): [string, Service] => [
    name,
    (absolute, detail = '') => {
      const path = unmounted(String(absolute));
      if (isOutside(path)) return { outside: true };
      const key = `sandbox:${name}:${packages ? 'installed' : 'plain'}:${path}\0${String(detail)}`;
      return view.memo(key, () => read(path, String(detail)), { byValue: true });
    },
  ];
  const locate = (path: string) =>
    packages?.follow(path) ?? { path: view.realPath(path) ?? path, kind: view.kind(path), opaque: null };

  const resolveModule = (folder: string, specifier: string) => {
    const name = specifier.startsWith('/') ? null : packageNameOf(specifier);
    const base = name === null ? folder : (packages?.find(folder, name) ?? null);
    if (base === null) return { package: name };
    const target = specifier.startsWith('/')
      ? unmounted(specifier)
      : joinPath(base, name === null ? specifier : `.${specifier.slice(name.length)}`);
    if (isOutside(target)) return { outside: true };
    const { path, opaque, kind } = locate(target);
    if (opaque) return { package: opaque, path: mounted(kind === 'directory' ? `${path}/index.js` : path) };
    const subpath = name === null ? undefined : { root: base, subpath: `.${specifier.slice(name.length)}` };
    const file = nodeResolve(view, path, EXTENSIONS, subpath);
    if (file === null) return { package: name };
    const installed = inNodeModules(file) && !file.endsWith('.json');
    return { path: mounted(file), package: installed ? packageNameOf(file.replace(/.*node_modules\//, '')) : null };
  };

  return new Map<string, Service>([
    reading('stat', (path) => {
      const found = locate(path);
      return { kind: found.kind, path: mounted(found.path), link: found.path !== path };
    }),
    reading('list', (path) => packages?.list(path) ?? view.list(locate(path).path)),
    reading('read', (path) => {
      const found = locate(path);
      return found.opaque ? unknownMark(found.opaque) : view.text(found.path);
    }),
    reading('module', (file, specifier) => resolveModule(parentOf(file), specifier)),
    reading('code', (path) => withTestedConditions(view, path)),
    reading('commonjs', (path) => toCommonJs(path, withTestedConditions(view, path))),
    reading('glob', (cwd, globs) => globIn(view, cwd, [parseLooseJson(globs).value].flat().map(String))),
    ['path', (name, ...args) => pathFunction(String(name), args)],
  ]);
}

function pathFunction(name: string, args: unknown[]): unknown {
  if (!PATH_FUNCTIONS.has(name) || !args.every((arg) => typeof arg === 'string')) return null;
  const given = name === 'resolve' ? ['/', ...args] : args;
  return given.length === 0 ? '.' : (posix[name as 'join'](...given) as unknown);
}
