// babel-plugin-module-resolver: aliases first, then the root folders.
import { fieldsOf, listOf, stringsIn } from '@/lib/input/json-values';
import { installedFolder } from '@/lib/install/installed';
import { globMatcher } from '@/lib/install/workspaces';
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, extensionOf, joinPath, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import { mounted, unmounted } from '@/lib/sandbox/mount';
import { nodeResolve } from '@/lib/sandbox/node-resolve';
import { aliasesOf, isBabelConfig } from '../config/babel-config';
import { textOf } from '../config/settings';
import { failedCall } from '../findings/failure';
import type { Project } from '../project';
import { holds } from '../resolver/listing';
import { unknown, unknownIn, type Outcome } from '../resolver/outcome';
import { isRelative, pathFrom, specifierTo } from '../resolver/specifiers';
import type { Plugin, Rewritten } from './babel-alias';

const TITLE = 'A Babel alias';
const DEFAULT_EXTENSIONS = ['.js', '.jsx', '.es', '.es6', '.mjs'];

/** The same for every importer: a file of the repository is given by its path. */
type Rewrite = { path: string } | Rewritten | null;

/** The plugin does not count ".." as relative, and looks for it under its roots. */
export function isLeftAlone(specifier: string): boolean {
  return specifier !== '..' && isRelative(specifier);
}

export function applyModuleResolver(project: Project, plugin: Plugin, importer: string, specifier: string): Rewritten {
  if (plugin.options.resolvePath) return callResolvePath(project, plugin, importer, specifier);
  if (isLeftAlone(specifier)) return specifier;
  return asSpecifier(rewrite(project, plugin, cwdOf(project, plugin, importer), specifier), importer) ?? specifier;
}

function asSpecifier(rewritten: Rewrite, importer: string): Rewritten | null {
  if (rewritten === null || typeof rewritten === 'string' || 'type' in rewritten) return rewritten;
  const specifier = specifierTo(parentOf(importer), rewritten.path);
  return specifier.endsWith('/index') && specifier !== './index' ? specifier.slice(0, -'/index'.length) : specifier;
}

function callResolvePath(project: Project, plugin: Plugin, importer: string, specifier: string): Rewritten {
  const sandbox = project.sandboxOf(plugin.config);
  const { $call } = fieldsOf(plugin.options.resolvePath);
  if (!sandbox || $call === undefined) return unknownIn(plugin.options.resolvePath, TITLE) ?? specifier;
  sandbox.services.set('resolvePath', (name, file, options) => {
    const given = { ...plugin, options: fieldsOf(options), aliases: aliasesOf(fieldsOf(options)) };
    const from = unmounted(String(file));
    const result = isLeftAlone(String(name))
      ? name
      : asSpecifier(rewrite(project, given, cwdOf(project, given, from), String(name)), from);
    return typeof result === 'string' ? result : null;
  });
  const answer = sandbox.call('callResolvePath', [$call, specifier, mounted(importer), plugin.options]);
  return 'failure' in answer ? failedCall(project, TITLE, answer.failure) : textOf(answer.value) || specifier;
}

function cwdOf({ view, root }: Project, { options: { cwd } }: Plugin, importer: string): string {
  if (typeof cwd !== 'string') return root;
  if (cwd !== 'babelrc' && cwd !== 'packagejson') return within(root, cwd);
  for (let folder = parentOf(importer); ; folder = parentOf(folder)) {
    if (cwd === 'packagejson' ? holds(view, folder, 'package.json') : view.list(folder).some(isBabelConfig))
      return folder;
    if (folder === ROOT) return root;
  }
}

function within(folder: string, path: string): string {
  return path[0] === '/' ? unmounted(path) : joinPath(folder, path);
}

function rewrite(project: Project, plugin: Plugin, cwd: string, specifier: string): Rewrite {
  const { view } = project;
  const { options } = plugin;
  const extensions = options.extensions ? stringsIn(options.extensions) : DEFAULT_EXTENSIONS;
  const aliased = aliasOf(project, plugin, specifier);
  const located = (target: string) =>
    /^\.\.?\//.test(target) ? { path: pathFrom(cwd, target).replace(/\/$/, '') } : target;
  const exists = (target: string) => {
    const name = target[0] === '/' ? null : packageNameOf(target);
    return name ? installedFolder(view, cwd, name) : nodeResolve(view, within(cwd, target), extensions);
  };
  if (Array.isArray(aliased)) return [aliased.find(exists) ?? specifier].map(located)[0]!;
  if (aliased) return typeof aliased === 'string' ? (unknownIn(aliased, TITLE) ?? located(aliased)) : aliased;

  for (const root of stringsIn(options.root).flatMap((each) => expand(project, within(cwd, each)))) {
    const path = joinPath(root, specifier);
    const file = view.memo(`alias-root:${extensions.join()}:${path}`, () => nodeResolve(view, path, extensions));
    if (file === null) continue;
    if (extensionOf(file) === extensionOf(specifier)) return { path: file };
    const stripped = (options.stripExtensions ? stringsIn(options.stripExtensions) : extensions).find((each) =>
      file.endsWith(each),
    );
    return { path: stripped ? file.slice(0, -stripped.length) : file };
  }
  return null;
}

function aliasOf(project: Project, plugin: Plugin, specifier: string): string | string[] | Outcome | null {
  for (const { key, value, isPattern } of plugin.aliases) {
    const literal =
      specifier.startsWith(key) && (specifier[key.length] ?? '/') === '/'
        ? [specifier, specifier.slice(key.length)]
        : null;
    const match = isPattern ? project.match({ source: key, flags: '' }, specifier, plugin.file) : literal;
    if (match === undefined) return unknown('the expression of a Babel alias ran too long');
    if (!match) continue;
    const { $call } = fieldsOf(value);
    if ($call !== undefined) {
      const answer = project.sandboxOf(plugin.config)?.call('callKept', [$call, [...match]]) ?? { value: null };
      if ('failure' in answer) return failedCall(project, TITLE, answer.failure);
      return Array.isArray(answer.value) ? stringsIn(answer.value) : textOf(answer.value);
    }
    if (isPattern)
      return (
        textOf(value)?.replace(/\\(\\|\d+)/g, (_, group: string) =>
          group === '\\' ? group : (match[Number(group)] ?? ''),
        ) ?? null
      );
    const targets = listOf(value).map((each) => (textOf(each) ?? String(each)) + match[1]);
    return Array.isArray(value) ? targets : (targets[0] ?? null);
  }
  return null;
}

function expand(project: Project, root: string): string[] {
  if (!/[*{]/.test(root)) return [root];
  return project.memo(`alias-roots:${root}`, ({ view }) => {
    const matches = globMatcher([root]);
    const base = parentOf(root.replace(/[*{].*/, '_'));
    const depth = root.includes('**') ? Infinity : root.split('/').length;
    const under = (folder: string): string[] => {
      const paths = folder.split('/').length > depth ? [] : view.list(folder).map((name) => childOf(folder, name));
      const isFolder = (path: string) => view.kind(path) === 'directory' && view.realPath(path) === path;
      return [
        folder,
        ...paths.filter((path) => isFolder(path) && !/^(?:\.|node_modules$)/.test(nameOf(path))).flatMap(under),
      ];
    };
    return under(base).filter(matches);
  });
}
