// tsconfig `paths` and `baseUrl`, which Expo CLI tries before node_modules.
import { inNodeModules, joinPath } from '@/lib/repo/paths';
import { isOutside } from '@/lib/sandbox/mount';
import { SKIP_REASONS, type TsconfigPaths } from '../config/tsconfig';
import { traced, type Context } from '../resolver/context';
import { resolvePath } from '../resolver/resolve-path';
import type { Resolution } from '../types';
import type { Mechanism } from './mechanism';

const TITLE = 'tsconfig paths';

export function resolveTsconfigPaths(context: Context, importer: string, specifier: string): Resolution | null {
  const { tsconfig } = context.project.setup;
  const found = tsconfig && !inNodeModules(importer) && lookUp(context, tsconfig, specifier);
  if (!found) return null;
  if (tsconfig.skipped) {
    const detail = `Expo CLI passes over them, because ${SKIP_REASONS[tsconfig.skipped]}.`;
    context.trace?.push({ outcome: 'skipped', title: TITLE, detail });
    return null;
  }
  return traced(
    context,
    TITLE,
    found.resolution,
    () => `Metro sees no file at ${found.path}, so Expo CLI passes over it.`,
  );
}

/** The first target that resolves, else the first that was meant to. */
export function lookUp(
  context: Context,
  { paths, base, hasBaseUrl }: TsconfigPaths,
  specifier: string,
): { path: string; resolution: Resolution | null } | null {
  const { settings, features } = context.project.setup;
  const targets = features.ownTsconfigReader ? targetsByExpo(paths, specifier) : targetsByTypeScript(paths, specifier);
  const named = targets ?? (hasBaseUrl ? [specifier] : []);
  const candidates = named.filter((target) => !isDeclaration(target)).map((target) => joinPath(base, target));
  const seesOutside = settings.watchFolders.some(isOutside);
  for (const path of candidates.filter((each) => seesOutside || !isOutside(each))) {
    const resolution = resolvePath(context, path);
    if (resolution) return { path, resolution };
  }
  const path = targets && candidates.find((each) => !isForTypes(context, each));
  return path ? { path, resolution: null } : null;
}

const isDeclaration = (target: string): boolean => target.endsWith('.d.ts');

/** True if only the type checker can make use of the path. */
function isForTypes({ project }: Context, path: string): boolean {
  return path.includes('@types/') || ['', '/index'].some((stem) => project.view.kind(`${path}${stem}.d.ts`));
}

interface Pattern {
  prefix: string;
  /** Null unless the specifier has the pattern's suffix as well. */
  targets: string[] | null;
}

/** The patterns whose prefix the specifier has, longest first. */
function patternsFor(paths: TsconfigPaths['paths'], specifier: string): Pattern[] {
  const patterns = paths.flatMap(([key, targets]): Pattern[] => {
    const [prefix = '', suffix, surplus] = key.split('*');
    if (suffix === undefined || surplus !== undefined || !specifier.startsWith(prefix)) return [];
    const rest = specifier.slice(prefix.length);
    const star = rest.slice(0, rest.length - suffix.length);
    return [{ prefix, targets: rest.endsWith(suffix) ? targets.map((each) => each.replace('*', () => star)) : null }];
  });
  return patterns.sort((a, b) => b.prefix.length - a.prefix.length);
}

/** An exact key wins, then the matching pattern with the longest prefix. */
function targetsByTypeScript(paths: TsconfigPaths['paths'], specifier: string): string[] | null {
  const exact = paths.find(([key]) => key === specifier)?.[1];
  return exact ?? patternsFor(paths, specifier).find(({ targets }) => targets)?.targets ?? null;
}

/** Expo's own reader settles on the longest prefix before it looks at suffixes, and then also tries "*". */
function targetsByExpo(all: TsconfigPaths['paths'], specifier: string): string[] | null {
  const paths = all.filter(([, targets]) => !targets.every(isDeclaration));
  const exact = paths.find(([key]) => key === specifier)?.[1];
  if (exact) return exact;
  const patterns = patternsFor(paths, specifier);
  const longest = patterns[0]?.prefix;
  if (longest === undefined) return null;
  const best = patterns.find(({ prefix, targets }) => prefix === longest && targets)?.targets ?? [];
  const catchAll = longest === '' ? [] : patterns.filter(({ prefix }) => prefix === '');
  return [...best, ...catchAll.flatMap(({ targets }) => targets ?? [])];
}

export const tsconfigPaths: Mechanism = {
  name: 'tsconfig-paths',
  keys: ({ setup }) => setup.tsconfig?.paths.map(([key]) => key) ?? [],
  match(context, _, specifier) {
    const { tsconfig } = context.project.setup;
    const found = tsconfig && lookUp(context, tsconfig, specifier);
    return found && { target: { path: found.path }, resolution: found.resolution, file: tsconfig.file };
  },
};
