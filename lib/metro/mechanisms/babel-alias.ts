// Babel plugins that rewrite a specifier before Metro sees it.
import { fieldsOf, listOf } from '@/lib/input/json-values';
import { globMatcher } from '@/lib/install/workspaces';
import { isInside, joinPath, parentOf } from '@/lib/repo/paths';
import { mounted, unmounted } from '@/lib/sandbox/mount';
import type { Platform } from '@/lib/status/status';
import type { BabelConfig, Condition, PluginEntry } from '../config/babel-config';
import { patternOf } from '../config/settings';
import type { Project } from '../project';
import { resolveWithCli } from '../resolver/chain';
import type { Context } from '../resolver/context';
import { EMPTY, type Outcome } from '../resolver/outcome';
import type { Mechanism } from './mechanism';
import { applyModuleResolver, isLeftAlone } from './module-resolver';
import { lookupStart } from './node-modules';
import { targetOf } from './request-call';

export interface Plugin extends PluginEntry {
  /** The config whose sandbox holds its functions. */
  config: string;
}

/** The specifier that Metro gets, or the outcome when Babel settles the matter. */
export type Rewritten = string | Outcome;

export function rewriteWithBabel(
  context: Context,
  importer: string,
  specifier: string,
): { to: Rewritten; file: string | null } {
  let to: Rewritten = specifier;
  let file = null;
  for (const plugin of isLeftAlone(specifier) && !hasResolvePath(context.project)
    ? []
    : pluginsFor(context, importer)) {
    if (typeof to !== 'string') break;
    const next = apply(context.project, plugin, importer, to);
    if (next !== to) file = plugin.file;
    to = next;
  }
  return { to, file };
}

function apply(project: Project, plugin: Plugin, importer: string, specifier: string): Rewritten {
  if (plugin.name === 'module-resolver') return applyModuleResolver(project, plugin, importer, specifier);
  if (plugin.name === 'react-native-dotenv')
    return specifier === (plugin.options.moduleName ?? '@env') ? EMPTY : specifier;
  for (const { rootPathPrefix = '~/', rootPathSuffix = '.' } of listOf(plugin.options.paths ?? plugin.options).map(
    fieldsOf,
  )) {
    const prefix = String(rootPathPrefix).replace(/^.$/, '$&/');
    if (specifier.startsWith(prefix))
      return mounted(joinPath(project.root, String(rootPathSuffix), specifier.slice(prefix.length)));
  }
  return specifier;
}

function everyPlugin({ setup: { babel } }: Project): PluginEntry[] {
  return [...babel.everywhere, ...babel.nearest].flatMap(({ plugins }) => [...plugins.ios, ...plugins.android]);
}

interface Survey {
  hasResolvePath: boolean;
  hasOwnCwd: boolean;
  /** Set when every file gets the same plugins. */
  uniform: Record<Platform, Plugin[]> | null;
}

const surveys = new WeakMap<Project, Survey>();

function surveyOf(project: Project): Survey {
  let survey = surveys.get(project);
  if (!survey) {
    const all = everyPlugin(project);
    const { everywhere, nearest } = project.setup.babel;
    // Patterns for assets, as in `exclude: ['**/*.png']`, say nothing about an importer.
    const matters = ({ wanted, patterns }: Condition) =>
      wanted || !patterns.every((each) => /\.(?:png|jpe?g|gif)$/.test(String(each)));
    const varies =
      all.some(({ conditions }) => conditions.some(matters)) || nearest.some(({ plugins }) => plugins.ios.length > 0);
    const uniform = varies
      ? null
      : { ios: merge(everywhere, 'ios', () => true), android: merge(everywhere, 'android', () => true) };
    const hasOwnCwd = all.some(({ options }) => options.cwd === 'babelrc');
    survey = { hasResolvePath: all.some(({ options }) => options.resolvePath), hasOwnCwd, uniform };
    surveys.set(project, survey);
  }
  return survey;
}

const hasResolvePath = (project: Project) => surveyOf(project).hasResolvePath;

/** Whether two files of one package can be rewritten differently. */
export function babelReadsImporter(project: Project): boolean {
  const survey = surveyOf(project);
  return survey.hasResolvePath || survey.hasOwnCwd || survey.uniform === null;
}

/** Whether rewriting a specifier can run a function or an expression of the config, and so can fail. */
export function babelRunsCode(project: Project): boolean {
  const aliases = everyPlugin(project).flatMap((plugin) => plugin.aliases);
  return babelReadsImporter(project) || aliases.some(({ isPattern, value }) => isPattern || '$call' in fieldsOf(value));
}

function pluginsFor({ project, platform: given }: Context, importer: string): Plugin[] {
  const platform = given === 'android' ? given : 'ios';
  return (
    surveyOf(project).uniform?.[platform] ??
    project.memo(`babel-plugins:${platform}:${importer}`, (current) => {
      const { everywhere, nearest } = current.setup.babel;
      const inApp = lookupStart(current.view, parentOf(importer)) === current.root;
      const around = nearest.filter(({ file }) => inApp && isInside(parentOf(file), importer));
      const closest = around.toSorted((a, b) => parentOf(b.file).length - parentOf(a.file).length).slice(0, 1);
      const applies = (condition: Condition, config: string) =>
        meets(current, condition, importer, config) === condition.wanted;
      return merge([...everywhere, ...closest], platform, applies);
    })
  );
}

function merge(
  configs: BabelConfig[],
  platform: Platform,
  applies: (condition: Condition, config: string) => boolean,
): Plugin[] {
  const merged = new Map<string, Plugin>();
  for (const { file, plugins } of configs) {
    for (const entry of plugins[platform]) {
      if (!entry.conditions.every((condition) => applies(condition, file))) continue;
      merged.set(entry.identity, { ...entry, config: file });
    }
  }
  return [...merged.values()].filter(({ off }) => !off);
}

function meets(project: Project, { folder, patterns }: Condition, importer: string, config: string): boolean {
  return patterns.some((pattern) => {
    if (typeof pattern === 'string') {
      const path = pattern[0] === '/' ? unmounted(pattern) : joinPath(folder, pattern);
      return isInside(path, importer) || globMatcher([path, `${path}/**`])(importer);
    }
    const expression = patternOf(pattern);
    if (expression) return Boolean(project.match(expression, mounted(importer), config));
    const answer = project
      .sandboxOf(config)
      ?.call('callKept', [fieldsOf(pattern).$call, mounted(importer), { envName: 'production' }]);
    return Boolean(answer && 'value' in answer && answer.value);
  });
}

export const babelAlias: Mechanism = {
  name: 'babel-alias',
  keys: (project) =>
    everyPlugin(project)
      .flatMap(({ aliases }) => aliases)
      .map(({ key }) => key.replace(/^\^|\\(?=[/.-])|\/?[($].*/g, '')),
  aim(context, importer, specifier) {
    const { to, file } = rewriteWithBabel(context, importer, specifier);
    // The dotenv plugin inlines values where its import stood, which shims no package.
    if (to === specifier || to === EMPTY) return null;
    if (typeof to !== 'string') return { outcome: to, file };
    return { ...targetOf(importer, to), outcome: resolveWithCli(context, importer, to), file };
  },
};
