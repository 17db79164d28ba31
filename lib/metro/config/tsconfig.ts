// `paths` and `baseUrl` as Expo CLI reads them: through TypeScript, and from SDK 56 on by itself.
import JSON5 from 'json5';
import { fieldsOf, listOf, stringsIn } from '@/lib/input/json-values';
import { jsoncFault, parseLooseJson, type JsonFault } from '@/lib/input/loose-json';
import { installedFolder } from '@/lib/install/installed';
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, inNodeModules, isInside, joinPath, parentOf, relativeTo, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { mounted } from '@/lib/sandbox/mount';
import type { Features } from '@/lib/versions/features';

const MAX_FILES = 30;

export const SKIP_REASONS = {
  'no-typescript': 'typescript is not installed in the app',
  'switched-off': 'experiments.tsconfigPaths is not on in the Expo config',
  'syntax-error': 'the config does not parse',
  unwatched: 'Metro does not see the file that holds them',
};

export interface TsconfigPaths {
  /** The file that holds `paths`. */
  file: string;
  paths: [key: string, targets: string[]][];
  /** The folder that targets start at. */
  base: string;
  hasBaseUrl: boolean;
  /** Why Expo CLI passes over them all, or null. */
  skipped: keyof typeof SKIP_REASONS | null;
  fault: (JsonFault & { file: string }) | null;
  /** A file that is extended, and that Metro does not see. */
  unseen?: string;
}

/** One file of an `extends` chain. A damaged file gives what can be made out in it. */
interface Tsconfig {
  file: string;
  options: Record<string, unknown>;
  fault: JsonFault | null;
}

interface Reading {
  features: Features;
  isSwitchedOn: boolean;
  isWatched: (path: string) => boolean;
}

export function tsconfigPathsOf(view: RepoView, app: string, reading: Reading): TsconfigPaths | null {
  const found = reading.features.ownTsconfigReader ? readAsExpo(view, app, reading) : readAsTypeScript(view, app);
  if (!found || (found.paths.length === 0 && !found.hasBaseUrl && !found.fault && !found.unseen)) return null;
  return reading.isSwitchedOn ? found : { ...found, skipped: 'switched-off' };
}

function readAsTypeScript(view: RepoView, app: string): TsconfigPaths | null {
  const typed = chainOf(view, childOf(app, 'tsconfig.json'), parseJsonc);
  const hasTypeScript = typed.length > 0 && installedFolder(view, app, 'typescript') !== null;
  const untyped = hasTypeScript ? [] : chainOf(view, childOf(app, 'jsconfig.json'), parseJson5).slice(-1);
  const chain = untyped.length > 0 ? untyped : typed;
  if (chain.length === 0) return null;
  const baseUrl = lastWith(chain, 'baseUrl');
  const base = baseUrl ? joinPath(parentOf(baseUrl.file), inAppFolder(app, baseUrl)) : app;
  if (chain === typed && !hasTypeScript) return { ...pathsIn(chain, app, base, []), skipped: 'no-typescript' };
  // Expo CLI drops TypeScript's errors about the files that are extended.
  return pathsIn(chain, app, base, chain.slice(-1));
}

function readAsExpo(view: RepoView, app: string, { isWatched }: Reading): TsconfigPaths | null {
  const first = ['tsconfig.json', 'jsconfig.json'].map((name) => childOf(app, name)).find((file) => view.kind(file));
  if (first === undefined) return null;
  const read = (chain: Tsconfig[]): TsconfigPaths => {
    // Unlike TypeScript, it starts an inherited baseUrl at the app.
    const baseUrl = lastWith(chain, 'baseUrl');
    const holder = parentOf(lastWith(chain, 'paths')?.file ?? first);
    const base = baseUrl ? joinPath(app, String(baseUrl.options.baseUrl).replace('${configDir}', '.')) : holder;
    return pathsIn(chain, app, base, chain);
  };
  const whole = chainOf(view, first, parseJson5);
  const unseen = whole.find(({ file }) => file !== first && !inNodeModules(file) && !isWatched(file))?.file;
  if (unseen === undefined) return read(whole);
  const seen = read(chainOf(view, first, parseJson5, isWatched));
  const losesAll = seen.paths.length === 0 && !seen.hasBaseUrl && !seen.fault;
  return losesAll ? { ...read(whole), skipped: 'unwatched', fault: null, unseen } : { ...seen, unseen };
}

/** @param mustParse The files in which a syntax error loses the paths. */
function pathsIn(chain: Tsconfig[], app: string, base: string, mustParse: Tsconfig[]): TsconfigPaths {
  const holder = lastWith(chain, 'paths') ?? chain.at(-1);
  const fromBase = (target: string): string => target.replace('${configDir}', relativeTo(base, app));
  const entries = Object.entries(fieldsOf(holder?.options.paths));
  const [fault = null] = mustParse.flatMap(({ file, fault }) => (fault ? [{ ...fault, file }] : []));
  return {
    file: holder?.file ?? app,
    paths: entries.map(([key, targets]) => [key, stringsIn(targets).map(fromBase)]),
    base,
    hasBaseUrl: lastWith(chain, 'baseUrl') !== undefined,
    skipped: fault && 'syntax-error',
    fault,
  };
}

function inAppFolder(app: string, { file, options }: Tsconfig): string {
  return String(options.baseUrl).replace('${configDir}', relativeTo(parentOf(file), app));
}

function lastWith(chain: Tsconfig[], option: string): Tsconfig | undefined {
  return chain.findLast(({ options }) => options[option] !== undefined && options[option] !== null);
}

/** The root of the Nx workspace around an app, and the app's `paths`, as a config sees them. */
export function nxWorkspaceOf(view: RepoView, app: string): { root: string; paths: TsconfigPaths['paths'] } {
  const workspaces = view.filesNamed('nx.json').map(parentOf);
  const root = workspaces.findLast((folder) => isInside(folder, app)) ?? ROOT;
  const chain = chainOf(view, childOf(app, 'tsconfig.json'), parseJsonc);
  const baseUrl = lastWith(chain, 'baseUrl');
  const holder = parentOf(lastWith(chain, 'paths')?.file ?? app);
  const base = baseUrl ? joinPath(parentOf(baseUrl.file), inAppFolder(app, baseUrl)) : holder;
  const absolute = (target: string): string => mounted(joinPath(base, target));
  const { paths } = pathsIn(chain, app, base, []);
  return { root: mounted(root), paths: paths.map(([key, targets]) => [key, targets.map(absolute)]) };
}

type Parser = (text: string) => { value: unknown; fault: JsonFault | null };

const parseJsonc: Parser = (text) => ({ value: parseLooseJson(text).value, fault: jsoncFault(text) });

const parseJson5: Parser = (text) => {
  try {
    return { value: JSON5.parse(text), fault: null };
  } catch (error) {
    const { lineNumber = 1 } = error as { lineNumber?: number };
    const { value, fault } = parseJsonc(text);
    return { value, fault: fault && { message: fault.message, line: lineNumber } };
  }
};

/** A config and those that it extends, in the order in which they apply. */
function chainOf(view: RepoView, first: string, parse: Parser, isSeen = (_: string) => true): Tsconfig[] {
  const chain: Tsconfig[] = [];
  const visited = new Set<string>();
  const visit = (file: string | undefined): void => {
    if (!file || visited.has(file) || visited.size === MAX_FILES || view.kind(file) !== 'file') return;
    visited.add(file);
    const { value, fault } = parse(view.text(file) ?? '');
    const json = fieldsOf(value);
    const bases = stringsIn(listOf(json.extends)).map((base) => extendedFile(view, parentOf(file), base));
    for (const base of bases) if (base && isSeen(base)) visit(base);
    chain.push({ file, options: fieldsOf(json.compilerOptions), fault });
  };
  visit(first);
  return chain;
}

function extendedFile(view: RepoView, folder: string, specifier: string): string | undefined {
  const name = packageNameOf(specifier);
  const base = name === null ? folder : installedFolder(view, folder, name);
  if (base === null) return undefined;
  const path = joinPath(base, specifier.slice(name?.length ?? 0));
  return [path, `${path}.json`, childOf(path, 'tsconfig.json')].find((file) => view.kind(file) === 'file');
}
