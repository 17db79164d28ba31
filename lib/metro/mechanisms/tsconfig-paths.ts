// tsconfig `paths` and `baseUrl`, which Expo CLI tries before node_modules.
import { joinPath } from '@/lib/repo/paths';
import { isOutside } from '@/lib/sandbox/mount';
import type { TsconfigPaths } from '../config/tsconfig';
import { attempted, type Context } from '../resolver/context';
import type { Outcome } from '../resolver/outcome';
import { resolvePath } from '../resolver/resolve-path';
import type { Aim, Mechanism } from './mechanism';

export const SKIP_REASONS = {
  'no-typescript': 'typescript is not installed in the app',
  'switched-off': 'experiments.tsconfigPaths is not on in the Expo config',
};

export function resolveTsconfigPaths(context: Context, folder: string, specifier: string): Outcome | null {
  const { tsconfig } = context.project.setup;
  if (!tsconfig || folder.includes('node_modules')) return null;
  const aim = aimOf(context, tsconfig, specifier);
  if (!aim) return null;
  if (!tsconfig.skipped) {
    return attempted(
      context,
      'tsconfig paths',
      aim.outcome,
      () => `Metro sees no file at ${aim.path}, so Expo CLI passes over it.`,
    );
  }
  const detail = `Expo CLI passes over them, because ${SKIP_REASONS[tsconfig.skipped]}.`;
  context.trace?.push({ outcome: 'skipped', title: 'tsconfig paths', detail });
  return null;
}

function aimOf(
  context: Context,
  { paths, baseUrl }: TsconfigPaths,
  specifier: string,
): { path: string; outcome: Outcome | null } | null {
  const targets = targetsOf(paths, specifier);
  const candidates = (targets ?? (baseUrl === null ? [] : [specifier]))
    .filter((target) => !target.endsWith('.d.ts'))
    .map((target) => joinPath(baseUrl ?? context.project.root, target));
  const seesOutside = context.project.setup.settings.watchFolders.some(isOutside);
  for (const path of candidates.filter((each) => seesOutside || !isOutside(each))) {
    const outcome = resolvePath(context, path);
    if (outcome) return { path, outcome };
  }
  const path = targets && candidates.find((each) => !isForTypes(context, each));
  return path ? { path, outcome: null } : null;
}

/** Such an entry speaks to the type checker alone. */
function isForTypes({ project }: Context, path: string): boolean {
  return path.includes('@types/') || ['', '/index'].some((stem) => project.view.kind(`${path}${stem}.d.ts`));
}

/** An exact key wins, then the pattern with the longest prefix. */
function targetsOf(paths: TsconfigPaths['paths'], specifier: string): string[] | null {
  let best: { prefix: string; star: string; targets: string[] } | undefined;
  for (const [key, targets] of paths) {
    if (key === specifier) return targets;
    const [prefix = '', suffix, surplus] = key.split('*');
    if (suffix === undefined || surplus !== undefined || specifier.length < prefix.length + suffix.length) continue;
    if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix) || (best && best.prefix.length >= prefix.length))
      continue;
    best = { prefix, star: specifier.slice(prefix.length, specifier.length - suffix.length), targets };
  }
  return best?.targets.map((target) => (best.star ? target.replace('*', () => best.star) : target)) ?? null;
}

export const tsconfigPaths: Mechanism = {
  name: 'tsconfig-paths',
  keys: ({ setup }) => setup.tsconfig?.paths.map(([key]) => key) ?? [],
  aim(context, _, specifier): Aim | null {
    const { tsconfig } = context.project.setup;
    const aim = tsconfig && aimOf(context, tsconfig, specifier);
    return aim && { target: { path: aim.path }, outcome: aim.outcome, file: tsconfig.file };
  },
};
