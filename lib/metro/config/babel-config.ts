// The Babel plugins that rewrite imports, and the files that each applies to.
import { fieldsOf, listOf, stringsIn } from '@/lib/input/json-values';
import { sandboxPackages } from '@/lib/install/installed';
import { packageFolderOf, readManifest } from '@/lib/repo/manifest';
import { childOf, isInside, nameOf, parentOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Failure } from '@/lib/sandbox/failure';
import { mounted, unmounted } from '@/lib/sandbox/mount';
import { Sandbox } from '@/lib/sandbox/sandbox';
import { isPackageName, unknownSource } from '@/lib/sandbox/unknown';
import type { Platform } from '@/lib/status/status';
import { RELEASE_ENVIRONMENT } from './metro-config';

const PROJECT_WIDE = ['js', 'cjs', 'mjs', 'json', 'cts', 'ts', 'mts'].map((extension) => `babel.config.${extension}`);
const FILE_RELATIVE = ['.babelrc', ...['js', 'cjs', 'mjs', 'json', 'cts'].map((extension) => `.babelrc.${extension}`)];
const FOLLOWED = /^(?:module-resolver|root-import|react-native-dotenv)$/;
const NOT_FOLLOWED =
  /^(?:module-alias|webpack-alias.*|tsconfig-paths.*|transform-rename-import|import-redirect|(?:transform-)?replace-import.*)$/;
const IMAGES = /\.(?:png|jpe?g|gif)$/;

/** One of `test`, `include`, `exclude`, `only` and `ignore`. */
export interface Condition {
  wanted: boolean;
  folder: string;
  patterns: unknown[];
}

export interface Plugin {
  name: string;
  /** Tells it from the app's other entries. Null for a copy with other options. */
  key: string | null;
  /** A later entry with the same identity replaces this one. */
  identity: string;
  /** The file that lists it. */
  file: string;
  /** The config that Babel loaded, whose sandbox holds its functions. */
  config: string;
  conditions: Condition[];
  off: boolean;
  options: Record<string, unknown>;
  aliases: { key: string; isPattern: boolean; value: unknown }[];
}

export interface BabelConfig {
  file: string;
  plugins: Record<Platform, Plugin[]>;
  failure: Failure | null;
  /** Packages that supply part of it, and plugins that rewrite imports in ways that are not followed. */
  notFollowed: string[];
}

export interface BabelSetup {
  configs: BabelConfig[];
  /** The configs that apply to every file of the bundle, in order. Of the others, a file takes the closest. */
  everywhere: string[];
  /** Set when every file gets the same plugins. */
  uniform: Record<Platform, Plugin[]> | null;
}

export function babelFilesOf(
  view: RepoView,
  app: string,
  extendsAnyBabelrc = false,
): { everywhere: string[]; nearest: string[] } {
  const inApp = (names: string[]) => names.map((name) => childOf(app, name)).find((file) => view.kind(file) === 'file');
  // Metro's transformer has every file extend the app's .babelrc, which Babel alone would keep to that package.
  const extended = inApp(extendsAnyBabelrc ? FILE_RELATIVE : ['.babelrc', '.babelrc.js']);
  const everywhere = [inApp(PROJECT_WIDE), extended].filter((file) => file !== undefined);
  const nearest = FILE_RELATIVE.flatMap((name) => view.filesNamed(name))
    .filter((file) => file !== extended && isInside(app, file))
    .filter((file) => packageFolderOf(view, parentOf(file)) === app);
  if (readManifest(view, app)?.json.babel) nearest.push(childOf(app, 'package.json'));
  return { everywhere, nearest };
}

export function babelSetupOf(view: RepoView, app: string, extendsAnyBabelrc: boolean): BabelSetup {
  const { everywhere, nearest } = babelFilesOf(view, app, extendsAnyBabelrc);
  const configs = [...everywhere, ...nearest].map((file) => babelConfigOf(view, app, file).config);
  const on = (platform: Platform): Plugin[] => configs.flatMap(({ plugins }) => plugins[platform]);
  const varies = ({ config, conditions }: Plugin): boolean => nearest.includes(config) || conditions.some(testsSources);
  const isUniform = ![...on('ios'), ...on('android')].some(varies);
  const uniform = isUniform ? { ios: mergePlugins(on('ios')), android: mergePlugins(on('android')) } : null;
  return { configs, everywhere, uniform };
}

/** False for a condition that only leaves out images, which import nothing. */
function testsSources({ wanted, patterns }: Condition): boolean {
  return wanted || !patterns.every((pattern) => IMAGES.test(String(pattern)));
}

export function mergePlugins(plugins: Plugin[]): Plugin[] {
  const byIdentity = new Map(plugins.map((plugin) => [plugin.identity, plugin]));
  return [...byIdentity.values()].filter(({ off }) => !off);
}

interface Loaded {
  config: BabelConfig;
  /** Kept only when there is a function to call. */
  sandbox: Sandbox | null;
}

export function babelConfigOf(view: RepoView, app: string, file: string): Loaded {
  const dispose = ({ sandbox }: Loaded) => sandbox?.dispose();
  return view.memo(`babel-config:${app}:${file}`, () => load(view, app, file), { dispose });
}

function load(view: RepoView, app: string, file: string): Loaded {
  const sandbox = new Sandbox(view, {
    cwd: app,
    env: { ...RELEASE_ENVIRONMENT, BABEL_ENV: 'production' },
    packages: sandboxPackages(view),
    program: 'metro/config/guest/babel.entry.js',
  });
  const answer = sandbox.load('babel', mounted(file));
  const result = fieldsOf('value' in answer && answer.value);
  if (!result.hasFunctions) sandbox.dispose();

  const pluginsOn = (platform: Platform): Plugin[] =>
    listOf(result[platform]).map((entry, index) => pluginOf(file, `${file} ${platform} ${index}`, entry));
  const ios = pluginsOn('ios');
  const android = result.android ? pluginsOn('android') : ios;
  const source = [...ios, ...android].map(({ options }) => unknownSource(options.unknownPart)).find(Boolean);
  const doubt: Failure | null = source
    ? { kind: 'error', message: `it takes aliases from ${source}, which is not run` }
    : null;
  const failure = 'failure' in answer ? answer.failure : doubt;
  const isFollowed = ({ name }: Plugin): boolean => FOLLOWED.test(name);
  const others = ios.filter(({ name }) => NOT_FOLLOWED.test(name)).map(({ name }) => `babel-plugin-${name}`);
  const config: BabelConfig = {
    file,
    plugins: { ios: ios.filter(isFollowed), android: android.filter(isFollowed) },
    failure: failure && { file, ...failure },
    notFollowed: [...stringsIn(result.wrappers), ...others].filter(isPackageName),
  };
  return { config, sandbox: result.hasFunctions ? sandbox : null };
}

export function isBabelConfig(file: string): boolean {
  return [...PROJECT_WIDE, ...FILE_RELATIVE].includes(nameOf(file));
}

function pluginOf(config: string, key: string, value: unknown): Plugin {
  const entry = fieldsOf(value);
  return {
    name: String(entry.name),
    key,
    identity: String(entry.identity),
    file: unmounted(String(entry.file)),
    config,
    conditions: listOf(entry.conditions).map(conditionOf),
    off: entry.off === true,
    ...pluginOptions(entry.options),
  };
}

function conditionOf(value: unknown): Condition {
  const { wanted, folder, patterns } = fieldsOf(value);
  return { wanted: wanted === true, folder: unmounted(String(folder)), patterns: listOf(patterns) };
}

export function pluginOptions(given: unknown): Pick<Plugin, 'options' | 'aliases'> {
  const options = fieldsOf(given);
  const pairs: unknown[][] = Array.isArray(options.aliases) ? options.aliases.filter(Array.isArray) : [];
  const aliases = pairs.map(([key, value]) => ({ key: String(key), isPattern: /^\^|\$$/.test(String(key)), value }));
  return { options, aliases };
}
