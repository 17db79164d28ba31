// Babel plugins that rewrite a specifier before Metro sees it.
import { fieldsOf, listOf } from '@/lib/input/json-values';
import { globMatcher } from '@/lib/install/workspaces';
import { isInside, joinPath, parentOf } from '@/lib/repo/paths';
import { mounted, unmounted } from '@/lib/sandbox/mount';
import { isUnknown } from '@/lib/sandbox/unknown';
import type { Platform } from '@/lib/status/status';
import { mergePlugins, type Condition, type Plugin } from '../config/babel-config';
import { patternOf } from '../config/settings';
import type { Project } from '../project';
import type { Context } from '../resolver/context';
import { EMPTY } from '../resolver/resolution';
import { isPath, pathFrom } from '../resolver/specifiers';
import type { Resolution } from '../types';
import { targetOf, type Mechanism } from './mechanism';
import { applyModuleResolver } from './module-resolver';
import { lookupStart } from './node-modules';

interface Rewrite {
  /** The specifier that Metro gets, or a resolution when Babel settles the matter. */
  to: string | Resolution;
  /** The config that last changed it. */
  file: string | null;
}

export function rewriteWithBabel(context: Context, importer: string, specifier: string): Rewrite {
  let to = specifier;
  let file = null;
  for (const plugin of pluginsFor(context, importer)) {
    const next = apply(context, plugin, importer, to);
    if (typeof next !== 'string') return { to: next, file: plugin.file };
    if (next !== to) file = plugin.file;
    to = next;
  }
  if (context.trace && to !== specifier && !isUnknown(to)) {
    const shown = isPath(to) ? pathFrom(parentOf(importer), to) : to;
    const detail = `Rewrites ${specifier} to ${shown} before Metro sees it.`;
    context.trace.push({ outcome: 'rewrote', title: 'Babel alias', detail });
  }
  return { to, file };
}

function apply(context: Context, plugin: Plugin, importer: string, specifier: string): string | Resolution {
  const { name, options } = plugin;
  if (name === 'module-resolver') return applyModuleResolver(context, plugin, importer, specifier);
  if (name === 'react-native-dotenv') return specifier === (options.moduleName ?? '@env') ? EMPTY : specifier;
  for (const entry of listOf(options.paths ?? options)) {
    const { rootPathPrefix = '~/', rootPathSuffix = '.' } = fieldsOf(entry);
    const prefix = String(rootPathPrefix).replace(/^.$/, '$&/');
    if (!specifier.startsWith(prefix)) continue;
    return mounted(joinPath(context.project.root, String(rootPathSuffix), specifier.slice(prefix.length)));
  }
  return specifier;
}

function pluginsFor(context: Context, importer: string): Plugin[] {
  const { project } = context;
  const platform = context.platform === 'android' ? 'android' : 'ios';
  const { uniform } = project.setup.babel;
  if (uniform) return uniform[platform];
  context.onImporterRead?.();
  return project.memo(`babel-plugins:${platform}:${importer}`, (current) => findPlugins(current, importer, platform));
}

function findPlugins(project: Project, importer: string, platform: Platform): Plugin[] {
  const { configs, everywhere } = project.setup.babel;
  const isInApp = lookupStart(project.view, parentOf(importer)) === project.root;
  const around = configs.filter(
    ({ file }) => isInApp && !everywhere.includes(file) && isInside(parentOf(file), importer),
  );
  const [closest] = around.toSorted((a, b) => parentOf(b.file).length - parentOf(a.file).length);
  const applied = configs.filter((config) => config === closest || everywhere.includes(config.file));
  const applies = ({ conditions, config }: Plugin): boolean =>
    conditions.every((condition) => meets(project, condition, importer, config) === condition.wanted);
  return mergePlugins(applied.flatMap(({ plugins }) => plugins[platform].filter(applies)));
}

function meets(project: Project, { folder, patterns }: Condition, importer: string, config: string): boolean {
  return patterns.some((pattern) => {
    if (typeof pattern === 'string') {
      const path = pattern[0] === '/' ? unmounted(pattern) : joinPath(folder, pattern);
      return isInside(path, importer) || globMatcher([path, `${path}/**`])(importer);
    }
    const expression = patternOf(pattern);
    if (expression) return Boolean(project.match(expression, mounted(importer), config));
    const args = [fieldsOf(pattern).$call, mounted(importer), { envName: 'production' }];
    const answer = project.sandboxes.babel.get(config)?.call('callKept', args);
    return Boolean(answer && 'value' in answer && answer.value);
  });
}

export const babelAlias: Mechanism = {
  name: 'babel-alias',
  keys: ({ setup }) =>
    setup.babel.configs
      .flatMap(({ plugins }) => [...plugins.ios, ...plugins.android])
      .flatMap(({ aliases }) => aliases)
      .map(({ key }) => key.replace(/^\^|\\(?=[/.-])|\/?[($].*/g, '')),
  match(context, importer, specifier) {
    const { to, file } = rewriteWithBabel(context, importer, specifier);
    // The dotenv plugin inlines values where its import stood, which shims no package.
    if (to === specifier || to === EMPTY) return null;
    if (typeof to !== 'string') return { resolution: to, file };
    return {
      target: targetOf(importer, to),
      resolution: context.resolvers.resolveWithCli(context, importer, to),
      file,
    };
  },
};
