// What came out of the sandbox, checked and turned into the repository's paths.
import { fieldsOf, listOf, stringsIn } from '@/lib/input/json-values';
import { unmounted } from '@/lib/sandbox/mount';
import { unknownMark, unknownSource } from '@/lib/sandbox/unknown';
import type { Features } from '@/lib/versions/features';
import type { PatternSource } from './pattern';

/** The settings that a `resolveRequest` can change for one request. Unknown entries hold their mark. */
export interface ResolverOptions {
  assetExts: string[];
  sourceExts: string[];
  mainFields: string[];
  nodeModulesPaths: string[];
  /** Targets as the config wrote them. `null` when a Proxy has to be asked. */
  extraNodeModules: Map<string, string> | null;
  disableHierarchicalLookup: boolean;
  preferNativePlatform: boolean;
  isESMImport: boolean;
  unstable_enablePackageExports: boolean;
  unstable_conditionNames: string[];
  unstable_conditionsByPlatform: Record<string, string[]>;
  unstable_resolveExportsFromPackageRoot: boolean;
  unstable_applyBrowserSpecAfterExports: boolean;
}

export interface Settings extends ResolverOptions {
  watchFolders: string[];
  blockList: PatternSource[];
  additionalExts: string[];
  assetResolutions: string[];
  hasResolveRequest: boolean;
  serverRoot: string | null;
  /** `blockList` is also tested on each folder, which hides all that is in it. */
  blocksFolders?: boolean;
  /** Why Metro may see folders beyond `watchFolders`. */
  mayWatchMore?: string;
}

/** A string, the mark of an unknown value, or null. */
export function textOf(value: unknown): string | null {
  const source = unknownSource(value);
  return source ? unknownMark(source) : typeof value === 'string' ? value : null;
}

export function tableOf(value: unknown): Map<string, string> {
  const entries = Object.entries(fieldsOf(value)).map(([key, target]) => [key, textOf(target)] as const);
  return new Map(entries.filter((entry): entry is [string, string] => Boolean(entry[1])));
}

/** Relative folders start from where the CLI runs. */
function foldersOf(value: unknown, cwd: string): string[] {
  const paths = listOf(value).flatMap((item) => textOf(item) ?? []);
  return paths.map((path) => (unknownSource(path) ? path : unmounted(path[0] === '/' ? path : `${cwd}/${path}`)));
}

/** Reads the options that `given` holds, which are named as in a resolution context. */
export function optionsIn(given: Record<string, unknown>, cwd: string): Partial<ResolverOptions> {
  const byPlatform = (value: unknown) =>
    Object.fromEntries(Object.entries(fieldsOf(value)).map(([platform, names]) => [platform, stringsIn(names)]));
  const readers: { [Key in keyof ResolverOptions]: (value: unknown) => ResolverOptions[Key] } = {
    assetExts: stringsIn,
    sourceExts: stringsIn,
    mainFields: stringsIn,
    nodeModulesPaths: (value) => foldersOf(value, cwd),
    extraNodeModules: tableOf,
    disableHierarchicalLookup: Boolean,
    preferNativePlatform: Boolean,
    isESMImport: Boolean,
    unstable_enablePackageExports: Boolean,
    unstable_resolveExportsFromPackageRoot: Boolean,
    unstable_applyBrowserSpecAfterExports: Boolean,
    unstable_conditionNames: stringsIn,
    unstable_conditionsByPlatform: byPlatform,
  };
  const present = Object.entries(readers).filter(([key]) => key in given);
  return Object.fromEntries(present.map(([key, read]) => [key, read(given[key])]));
}

export function patternOf(value: unknown): PatternSource | null {
  const { $regexp, flags } = fieldsOf(value);
  const source = textOf($regexp) ?? (unknownSource(value) && textOf(value));
  return source ? { source, flags: typeof flags === 'string' ? flags : '' } : null;
}

/** @param defaults Fill in for lists that came from a package, which nearly always extend them. */
export function settingsOf(
  config: Record<string, unknown>,
  defaults: Record<string, unknown>,
  cwd: string,
  features: Features,
): Settings {
  const resolver = { ...fieldsOf(config.resolver) };
  const fallback = fieldsOf(defaults.resolver);
  for (const key of ['sourceExts', 'assetExts', 'resolverMainFields']) {
    const list = listOf(resolver[key] ?? fallback[key]);
    resolver[key] = list.flatMap((item) => (unknownSource(item) ? listOf(fallback[key]) : [item]));
  }
  const given = {
    ...fallback,
    ...resolver,
    mainFields: resolver.resolverMainFields,
    preferNativePlatform: true,
    isESMImport: true,
  };
  const blocked = listOf((!features.ignoresBlacklistRE && resolver.blacklistRE) || resolver.blockList);
  return {
    ...(optionsIn(given, cwd) as ResolverOptions),
    watchFolders: foldersOf([config.projectRoot ?? cwd, ...listOf(config.watchFolders)], cwd),
    serverRoot: foldersOf(fieldsOf(config.server).unstable_serverRoot, cwd)[0] ?? null,
    blockList: blocked.flatMap((each) => patternOf(each) ?? []).map(withoutLeadingWildcard),
    additionalExts: stringsIn(fieldsOf(config.watcher).additionalExts),
    assetResolutions: stringsIn(resolver.assetResolutions),
    hasResolveRequest: '$function' in fieldsOf(resolver.resolveRequest),
  };
}

/** A leading ".*" changes no test of a path, and makes each one quadratic. */
function withoutLeadingWildcard({ source, flags }: PatternSource): PatternSource {
  return { source: source.replace(/^\.\*(?![?*+{])/, ''), flags };
}
