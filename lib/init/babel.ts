// The bridge's Babel config: Expo's preset, and what the legacy app adds to React Native's.
import { fieldsOf, listOf } from '@/lib/input/json-values';
import { sandboxPackages } from '@/lib/install/installed';
import { babelFilesOf } from '@/lib/metro/config/babel-config';
import { indent } from '@/lib/metro/form/tables';
import { isRecord, packageNameOf } from '@/lib/repo/manifest';
import { joinPath, parentOf } from '@/lib/repo/paths';
import { MOUNT, mounted, unmounted } from '@/lib/sandbox/mount';
import { Sandbox } from '@/lib/sandbox/sandbox';
import { unknownSource } from '@/lib/sandbox/unknown';
import { fromBridge, textFile, type Bridge, type Part } from './bridge';
import { literalOf } from './literal';

type Kind = 'preset' | 'plugin';

interface Item {
  kind: Kind;
  /** As it is written in the config. */
  code: string;
  package: string | null;
}

const ENVIRONMENTS = ['development', 'production'] as const;

/** Expo's preset does the work of these, and the table of aliases that of the last two. */
const SUPERSEDED =
  /^(?:@react-native\/babel-preset|(?:metro-react-native-)?babel-preset(?:-expo|-react-native)?|@rnx-kit\/babel-preset-.*|@babel\/preset-(?:env|flow|react|typescript)|react-native-(?:reanimated|worklets)|@babel\/plugin-(?:proposal|transform)-(?:export-namespace-from|numeric-separator|optional-chaining|nullish-coalescing-operator|optional-catch-binding|logical-assignment-operators|runtime)|babel-plugin-(?:module-resolver|root-import))$/;
const READS_ENV_FILE = /^(?:react-native-dotenv|babel-plugin-inline-dotenv|babel-plugin-dotenv-import)$/;

export function babelPart(bridge: Bridge): Part & { packages: string[] } {
  const { everywhere, nearest } = babelFilesOf(bridge.view, bridge.legacy.folder);
  const files = [...everywhere, ...nearest.filter((file) => parentOf(file) === bridge.legacy.folder)];
  const left = new Set<string>();
  const [development = [], production = []] = ENVIRONMENTS.map((name) =>
    files.flatMap((file) => itemsIn(bridge, file, name, left)),
  );

  const isIn = (items: Item[]) => (item: Item) => items.some(({ code }) => code === item.code);
  const common = production.filter(isIn(development));
  const own = (items: Item[]): string[] => listLines(items.filter((item) => !isIn(common)(item)));
  const environments = [block('development', own(development)), block('production', own(production))].flat();
  const expoPreset: Item = { kind: 'preset', code: "'babel-preset-expo'", package: null };
  const body = [...listLines([expoPreset, ...common]), ...block('env', environments)];
  const config = textFile(bridge, 'babel.config.js', ['module.exports = {', ...indent(body), '};']);
  const packages = [...development, ...production].flatMap((item) => item.package ?? []);
  return { files: [config], left: [...left], packages };
}

function block(key: string, lines: string[], open = '{', close = '}'): string[] {
  return lines.length === 0 ? [] : [`${key}: ${open}`, ...indent(lines), `${close},`];
}

function listLines(items: Item[]): string[] {
  return (['preset', 'plugin'] as const).flatMap((kind) => {
    const codes = new Set(items.filter((item) => item.kind === kind).map(({ code }) => code));
    if (codes.size === 1) return `${kind}s: [${[...codes][0]}],`;
    const rows = [...codes].map((code) => `${code},`);
    return block(`${kind}s`, rows, '[', ']');
  });
}

function itemsIn(bridge: Bridge, file: string, envName: string, left: Set<string>): Item[] {
  const { view, legacy } = bridge;
  const sandbox = new Sandbox(view, {
    cwd: legacy.folder,
    env: { NODE_ENV: envName, BABEL_ENV: envName },
    packages: sandboxPackages(view),
    program: 'init/guest/babel.entry.js',
  });
  const answer = sandbox.load('babel', mounted(file), envName);
  sandbox.dispose();
  if ('failure' in answer) {
    left.add(`Copy the plugins of ${file} to babel.config.js. It could not be evaluated: ${answer.failure.message}.`);
    return [];
  }

  const config = fieldsOf(answer.value);
  if (config.hasMore) left.add(`Copy what ${file} has under "overrides" or "extends" to babel.config.js.`);
  return (['preset', 'plugin'] as const).flatMap((kind) =>
    listOf(config[`${kind}s`]).flatMap((entry) => {
      const item = itemOf(bridge, kind, listOf(entry), parentOf(file));
      if (typeof item !== 'string') return item ?? [];
      left.add(`Copy the Babel ${kind} ${item} from ${file} to babel.config.js: it is set up with code.`);
      return [];
    }),
  );
}

/** Null when it is not needed, and its name when it cannot be written out. */
function itemOf(
  bridge: Bridge,
  kind: Kind,
  [given, options, ...rest]: unknown[],
  folder: string,
): Item | string | null {
  const name = nameOf(kind, given);
  if (name === null) return 'that has no name';
  const isLocal = /^[./]/.test(name);
  const owner = isLocal ? null : packageOf(bridge, kind, name);
  if (SUPERSEDED.test(owner ?? '')) return null;
  // Only the package of a required module is known, which is enough when that is the plugin itself.
  if (unknownSource(given) && !name.includes(kind)) return name;

  const moved = (path: string): string =>
    fromBridge(bridge, path[0] === '/' ? unmounted(path) : joinPath(folder, path));
  const envFile = { path: moved(String(fieldsOf(options).path ?? '.env')) };
  const settings = READS_ENV_FILE.test(owner ?? '')
    ? { ...fieldsOf(options), ...envFile }
    : withMovedPaths(bridge, options, folder);
  const entry = [isLocal ? moved(name) : name, ...(settings === undefined ? [] : [settings]), ...rest];
  const code = literalOf(entry.length === 1 ? entry[0] : entry);
  return code === null || code.includes(`'${MOUNT}/`) ? name : { kind, code, package: owner };
}

/** Plugins read a path in their options from the project's folder, which is now the bridge. */
function withMovedPaths(bridge: Bridge, value: unknown, folder: string): unknown {
  const move = (inner: unknown): unknown => withMovedPaths(bridge, inner, folder);
  if (Array.isArray(value)) return value.map(move);
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, move(inner)]));
  if (typeof value !== 'string' || !/^\.\.?\//.test(value)) return value;
  const path = joinPath(folder, value);
  // The bridge has its own packages and its own build output.
  if (value.includes('node_modules') || bridge.view.kind(path) === null) return value;
  return fromBridge(bridge, path) + (value.endsWith('/') ? '/' : '');
}

function nameOf(kind: Kind, given: unknown): string | null {
  const name = unknownSource(given) ?? (typeof given === 'string' ? given : null);
  const installed = name?.split('node_modules/').at(-1) ?? null;
  return installed !== name && installed?.includes(kind) ? packageNameOf(installed) : installed;
}

/** The package that Babel loads for a name such as `transform-remove-console` or `module:thing`. */
function packageOf({ legacy }: Bridge, kind: Kind, name: string): string | null {
  const [first = '', second, third] = name.split('/');
  const isScoped = first.startsWith('@');
  const isPath = (isScoped ? third : second) !== undefined;
  if (name.startsWith('module:') || isPath) return packageNameOf(name.replace(/^module:/, ''));
  if (first === '@babel') return second?.startsWith(kind) ? name : `@babel/${kind}-${second}`;
  if (name.includes(`babel-${kind}`)) return name;
  const expanded = isScoped ? `${first}/babel-${kind}${second ? `-${second}` : ''}` : `babel-${kind}-${name}`;
  return !(expanded in legacy.manifest.installs) && name in legacy.manifest.installs ? name : expanded;
}
