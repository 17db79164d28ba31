// babel-plugin-module-resolver: aliases first, then the root folders.
import { fieldsOf, listOf, stringsIn } from '@/lib/input/json-values';
import { installedFolder } from '@/lib/install/installed';
import { globMatcher } from '@/lib/install/workspaces';
import { packageFolderOf, packageNameOf } from '@/lib/repo/manifest';
import { childOf, extensionOf, joinPath, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import { mounted, unmounted } from '@/lib/sandbox/mount';
import { nodeResolve } from '@/lib/sandbox/node-resolve';
import { isBabelConfig, pluginOptions, type Plugin } from '../config/babel-config';
import { textOf } from '../config/settings';
import { failedCall } from '../findings/failure';
import type { Family, Project } from '../project';
import type { Context } from '../resolver/context';
import { unknown, unknownIn } from '../resolver/resolution';
import { isRelative, pathFrom, specifierTo } from '../resolver/specifiers';
import type { Resolution } from '../types';

const TITLE = 'A Babel alias';
const DEFAULT_EXTENSIONS = ['.js', '.jsx', '.es', '.es6', '.mjs'];

export function applyModuleResolver(
  context: Context,
  plugin: Plugin,
  importer: string,
  specifier: string,
): string | Resolution {
  const { resolvePath, cwd } = plugin.options;
  if (resolvePath || cwd === 'babelrc') context.onImporterRead?.();
  const apply = resolvePath ? callResolvePath : rewrite;
  return apply(context.project, plugin, importer, specifier) ?? specifier;
}

function callResolvePath(
  project: Project,
  plugin: Plugin,
  importer: string,
  specifier: string,
): string | Resolution | null {
  const sandbox = project.sandboxes.babel.get(plugin.config);
  const { $call } = fieldsOf(plugin.options.resolvePath);
  if (!sandbox || $call === undefined) return unknownIn(plugin.options.resolvePath, TITLE);
  // The function may fall back on the plugin's own `resolvePath`.
  sandbox.services.set('resolvePath', (name, file, options) => {
    const result = rewrite(
      project,
      { ...plugin, ...pluginOptions(options), key: null },
      unmounted(String(file)),
      String(name),
    );
    return typeof result === 'string' ? result : null;
  });
  const answer = sandbox.call('callResolvePath', [$call, specifier, mounted(importer), plugin.options]);
  return 'failure' in answer ? failedCall(project, TITLE, answer.failure) : textOf(answer.value) || null;
}

function rewrite(project: Project, plugin: Plugin, importer: string, specifier: string): string | Resolution | null {
  // The plugin does not count ".." as relative, and looks for it under its roots.
  if (specifier !== '..' && isRelative(specifier)) return specifier;
  const cwd = cwdOf(project, plugin, importer);
  const key = cwd === project.root ? plugin.key : null;
  const target = key ? project.cached(TARGETS, key, specifier) : targetOf(project, plugin, cwd, specifier);
  const isFile = typeof target === 'object' && target !== null && !('kind' in target);
  return isFile ? relativeSpecifier(importer, target.path) : target;
}

/** The same for every importer. A file of the repository is given by its path. */
type Target = { path: string } | string | Resolution | null;

const TARGETS: Family<Target> = {
  name: 'babel-target',
  compute(project, key, specifier) {
    const plugins = project.setup.babel.configs.flatMap(({ plugins }) => [...plugins.ios, ...plugins.android]);
    const plugin = plugins.find((each) => each.key === key);
    return plugin ? targetOf(project, plugin, project.root, specifier) : null;
  },
};

function targetOf(project: Project, plugin: Plugin, cwd: string, specifier: string): Target {
  const aliased = aliasOf(project, plugin, specifier);
  if (!aliased) {
    const path = findInRoots(project, plugin, cwd, specifier);
    return path === null ? null : { path };
  }
  const exists = (target: string) => {
    const name = target[0] === '/' ? null : packageNameOf(target);
    if (name) return installedFolder(project.view, cwd, name);
    return nodeResolve(project.view, within(cwd, target), extensionsOf(plugin));
  };
  const target = Array.isArray(aliased) ? (aliased.find(exists) ?? specifier) : aliased;
  if (typeof target !== 'string') return target;
  const isLocal = target.startsWith('./') || target.startsWith('../');
  return unknownIn(target, TITLE) ?? (isLocal ? { path: pathFrom(cwd, target) } : target);
}

function relativeSpecifier(importer: string, path: string): string {
  const specifier = specifierTo(parentOf(importer), path.endsWith('/') ? path.slice(0, -1) : path);
  return specifier.endsWith('/index') && specifier !== './index' ? specifier.slice(0, -'/index'.length) : specifier;
}

function cwdOf({ view, root }: Project, { options: { cwd } }: Plugin, importer: string): string {
  if (typeof cwd !== 'string') return root;
  if (cwd === 'packagejson') {
    const folder = packageFolderOf(view, parentOf(importer));
    return view.kind(childOf(folder, 'package.json')) ? folder : root;
  }
  if (cwd !== 'babelrc') return within(root, cwd);
  for (let folder = parentOf(importer); ; folder = parentOf(folder)) {
    if (view.list(folder).some(isBabelConfig)) return folder;
    if (folder === ROOT) return root;
  }
}

function within(folder: string, path: string): string {
  return path[0] === '/' ? unmounted(path) : joinPath(folder, path);
}

function extensionsOf({ options }: Plugin): string[] {
  return options.extensions ? stringsIn(options.extensions) : DEFAULT_EXTENSIONS;
}

/** A list holds targets to try in turn. */
function aliasOf(project: Project, plugin: Plugin, specifier: string): string | string[] | Resolution | null {
  for (const { key, value, isPattern } of plugin.aliases) {
    const match = isPattern
      ? project.match({ source: key, flags: '' }, specifier, plugin.file)
      : matchKey(key, specifier);
    if (match === undefined) return unknown('the expression of a Babel alias ran too long');
    if (!match) continue;
    const { $call } = fieldsOf(value);
    if ($call !== undefined) {
      const answer = project.sandboxes.babel.get(plugin.config)?.call('callKept', [$call, [...match]]) ?? {
        value: null,
      };
      if ('failure' in answer) return failedCall(project, TITLE, answer.failure);
      return Array.isArray(answer.value) ? stringsIn(answer.value) : textOf(answer.value);
    }
    const substitute = (_: string, group: string): string => (group === '\\' ? group : (match[Number(group)] ?? ''));
    if (isPattern) return textOf(value)?.replace(/\\(\\|\d+)/g, substitute) ?? null;
    const targets = listOf(value).map((each) => (textOf(each) ?? String(each)) + match[1]);
    return Array.isArray(value) ? targets : (targets[0] ?? null);
  }
  return null;
}

/** The specifier and its subpath, as the groups of a regular expression would be. */
function matchKey(key: string, specifier: string): string[] | null {
  const matches = specifier.startsWith(key) && (specifier[key.length] ?? '/') === '/';
  return matches ? [specifier, specifier.slice(key.length)] : null;
}

function findInRoots(project: Project, plugin: Plugin, cwd: string, specifier: string): string | null {
  const { view } = project;
  const { root: globs, stripExtensions } = plugin.options;
  const extensions = extensionsOf(plugin);
  for (const root of stringsIn(globs).flatMap((glob) => expand(project, within(cwd, glob)))) {
    const path = joinPath(root, specifier);
    const file = view.memo(`alias-root:${extensions.join()}:${path}`, () => nodeResolve(view, path, extensions));
    if (file === null) continue;
    if (extensionOf(file) === extensionOf(specifier)) return file;
    const stripped = (stripExtensions ? stringsIn(stripExtensions) : extensions).find((each) => file.endsWith(each));
    return stripped ? file.slice(0, -stripped.length) : file;
  }
  return null;
}

function expand(project: Project, glob: string): string[] {
  if (!/[*{]/.test(glob)) return [glob];
  return project.memo(`alias-roots:${glob}`, ({ view }) => {
    const depth = glob.includes('**') ? Infinity : glob.split('/').length;
    const isSearched = (path: string): boolean =>
      view.kind(path) === 'directory' && view.realPath(path) === path && !/^(?:\.|node_modules$)/.test(nameOf(path));
    const under = (folder: string): string[] => {
      const paths = folder.split('/').length > depth ? [] : view.list(folder).map((name) => childOf(folder, name));
      return [folder, ...paths.filter(isSearched).flatMap(under)];
    };
    return under(parentOf(glob.replace(/[*{].*/, '_'))).filter(globMatcher([glob]));
  });
}
