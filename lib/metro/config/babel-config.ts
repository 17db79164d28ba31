// The Babel plugins that rewrite imports, and the files that each applies to.
import { fieldsOf, listOf, stringsIn } from '@/lib/input/json-values';
import { sandboxPackages } from '@/lib/install/installed';
import { readManifest } from '@/lib/repo/manifest';
import { childOf, isInside, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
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

export interface Condition {
  wanted: boolean;
  folder: string;
  patterns: unknown[];
}

export interface PluginEntry {
  name: string;
  /** A later entry with the same identity replaces this one. */
  identity: string;
  file: string;
  conditions: Condition[];
  off: boolean;
  options: Record<string, unknown>;
  aliases: Alias[];
}

interface Alias {
  key: string;
  isPattern: boolean;
  value: unknown;
}

export interface BabelConfig {
  file: string;
  plugins: Record<Platform, PluginEntry[]>;
  failure: Failure | null;
  /** Packages that supply part of it, and plugins that rewrite imports in ways that are not followed. */
  notFollowed: string[];
}

/** `everywhere` apply to every file of the bundle, in order. Of `nearest`, a file of the app takes the closest. */
export function babelFilesOf(view: RepoView, appRoot: string): { everywhere: string[]; nearest: string[] } {
  const compute = () => {
    const exists = (file: string) => view.kind(file) === 'file';
    const inRoot = (names: string[]) => names.map((name) => childOf(appRoot, name)).find(exists);
    const inApp = (file: string) => {
      for (let folder = parentOf(file); folder !== appRoot; folder = parentOf(folder)) {
        if (folder === ROOT || exists(childOf(folder, 'package.json'))) return false;
      }
      return true;
    };
    // Metro's transformer has every file extend the app's .babelrc, which Babel alone would keep to that package.
    const extended = inRoot(['.babelrc', '.babelrc.js']);
    const manifest = readManifest(view, appRoot);
    const nearest = FILE_RELATIVE.flatMap((name) => view.filesNamed(name)).filter(
      (file) => isInside(appRoot, file) && inApp(file),
    );
    if (manifest?.json.babel) nearest.push(manifest.file);
    return {
      everywhere: [inRoot(PROJECT_WIDE) ?? [], extended ?? []].flat(),
      nearest: nearest.filter((file) => file !== extended),
    };
  };
  return view.memo(`babel-files:${appRoot}`, compute, { byValue: true });
}

/** The sandbox is kept only when there is a function to call. */
export function babelConfigOf(
  view: RepoView,
  appRoot: string,
  file: string,
): { config: BabelConfig; sandbox: Sandbox | null } {
  const compute = () => {
    const env = { ...RELEASE_ENVIRONMENT, BABEL_ENV: 'production' };
    const sandbox = new Sandbox(view, {
      cwd: appRoot,
      env,
      packages: sandboxPackages(view),
      program: 'metro/config/guest/babel.entry.js',
    });
    const answer = sandbox.load('babel', mounted(file));
    const result = fieldsOf('value' in answer && answer.value);
    if (!result.hasFunctions) sandbox.dispose();
    const ios = entriesOf(result.ios);
    const android = result.android ? entriesOf(result.android) : ios;
    const source = [...ios, ...android].map(({ options }) => unknownSource(options.unknownPart)).find(Boolean);
    const unknown: Failure | null = source
      ? { kind: 'error', message: `it takes aliases from ${source}, which is not run` }
      : null;
    const failure = 'failure' in answer ? answer.failure : unknown;
    const followed = (entries: PluginEntry[]) => entries.filter(({ name }) => FOLLOWED.test(name));
    const others = ios.filter(({ name }) => NOT_FOLLOWED.test(name)).map(({ name }) => `babel-plugin-${name}`);
    const config: BabelConfig = {
      file,
      plugins: { ios: followed(ios), android: followed(android) },
      failure: failure && { file, ...failure },
      notFollowed: [...stringsIn(result.wrappers), ...others].filter(isPackageName),
    };
    return { config, sandbox: result.hasFunctions ? sandbox : null };
  };
  return view.memo(`babel-config:${appRoot}:${file}`, compute, { dispose: ({ sandbox }) => sandbox?.dispose() });
}

export function isBabelConfig(file: string): boolean {
  return [...PROJECT_WIDE, ...FILE_RELATIVE].includes(nameOf(file));
}

function entriesOf(value: unknown): PluginEntry[] {
  return listOf(value)
    .map(fieldsOf)
    .map((entry) => ({
      name: String(entry.name),
      identity: String(entry.identity),
      file: unmounted(String(entry.file)),
      conditions: listOf(entry.conditions)
        .map(fieldsOf)
        .map(({ wanted, folder, patterns }) => ({
          wanted: wanted === true,
          folder: unmounted(String(folder)),
          patterns: listOf(patterns),
        })),
      off: entry.off === true,
      options: fieldsOf(entry.options),
      aliases: aliasesOf(fieldsOf(entry.options)),
    }));
}

export function aliasesOf({ aliases }: Record<string, unknown>): Alias[] {
  const pairs = Array.isArray(aliases) ? aliases.filter((each): each is unknown[] => Array.isArray(each)) : [];
  return pairs.map(([key, value]) => ({ key: String(key), isPattern: /^\^|\$$/.test(String(key)), value }));
}
