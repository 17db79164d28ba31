// Rule 2: whether every loaded use lands on the redirect's target, and the target provides what they call.
import { lacksExport, movedTo } from '@/lib/catalog/expo-exports';
import { checkContract, type Resolve } from '@/lib/contract/check-contract';
import type { Member } from '@/lib/contract/schema';
import { usedMembers } from '@/lib/contract/used-members';
import type { Bundler, Resolution, Redirect } from '@/lib/metro/types';
import { packageFolderOf, packageNameOf, readManifest } from '@/lib/repo/manifest';
import { parentOf } from '@/lib/repo/paths';
import { isSource } from '@/lib/source/parse';
import { summaryOf } from '@/lib/source/summary';
import type { Facts } from '@/lib/status/rules';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import { reachedFrom } from '../graph/graph';
import { importersOf } from '../graph/importers';
import { catalogName } from './nativeness';
import { platformsOf, type FoundUse } from './uses';

export type Outcome = 'served' | 'bypassed' | 'missing' | 'deep-import' | 'unresolved' | 'circular' | 'unknown';

/** What becomes of one use on one platform. */
export interface Route {
  use: FoundUse;
  platform: Platform;
  landing: Resolution;
  outcome: Outcome;
}

export interface ShimCheck {
  verdict: Facts['shim'];
  redirects: Redirect[];
  /** What the redirects point at and exists. */
  targets: Resolution[];
  routes: Route[];
  /** Imports by the shim itself that reach the real package, which must then stay linked. */
  wraps: FoundUse[];
  members: Member[];
  /** The files that uses land on and that cannot be parsed. */
  unreadable: string[];
}

export const NO_SHIM: ShimCheck = {
  verdict: 'none',
  redirects: [],
  targets: [],
  routes: [],
  wraps: [],
  members: [],
  unreadable: [],
};

export function checkShim(analysis: Analysis, name: string, uses: FoundUse[]): ShimCheck {
  const { bundler } = analysis;
  const requests = uses.map(({ file, specifier }) => ({ importer: file, specifier }));
  const isRenaming = ({ mechanism, target }: Redirect): boolean =>
    mechanism === 'npm-alias' && target === catalogName(analysis, name);
  const redirects = bundler?.redirects(name, requests).filter((redirect) => !isRenaming(redirect));
  if (!bundler || !redirects?.length) return NO_SHIM;

  const intended = (specifier: string, platforms: readonly Platform[]): Resolution[] =>
    redirects.flatMap((redirect) =>
      platforms.filter((each) => redirect.platforms.includes(each)).map((each) => redirect.resolve(specifier, each)),
    );
  const specifiers = new Set([name, ...uses.map(({ specifier }) => specifier)]);
  const candidates = [...specifiers].flatMap((specifier) => intended(specifier, PLATFORMS));
  const targets = candidates.filter(({ kind }) => kind !== 'unresolved' && kind !== 'unknown');
  const targetUnknown = targets.length === 0 && candidates.some(({ kind }) => kind === 'unknown');

  const outcomeOf = (use: FoundUse, platform: Platform, landing: Resolution): Outcome => {
    const wanted = intended(use.specifier, [platform]);
    if (landing.kind === 'unknown') return 'unknown';
    if (landing.kind === 'empty') return 'served';
    if (landing.kind !== 'unresolved' && wanted.some((each) => 'path' in each && each.path === landing.path))
      return 'served';
    if (landing.kind === 'file' && ownFolderOf(analysis, name, landing.path) === null) return 'served';
    if (targets.length === 0 && !targetUnknown) return 'missing';
    if (landing.kind !== 'unresolved') return 'bypassed';
    if (use.specifier !== name) return 'deep-import';
    return wanted.some(({ kind }) => kind === 'unresolved') ? 'missing' : 'unresolved';
  };
  const shimFiles = targets.flatMap((target) => (target.kind === 'file' ? target.path : []));
  const isInShim = ({ file }: FoundUse): boolean =>
    shimFiles.some((shim) => belongsToShim(analysis, bundler, shim, file));
  // Until a use is loaded, all are judged as if they were.
  const anyLoaded = uses.some((use) => use.loaded.length > 0);
  const judged = uses.flatMap((use) =>
    (anyLoaded ? use.loaded : platformsOf(analysis, use)).map((platform): Route => {
      const landing = bundler.resolve(use.file, use.specifier, platform);
      const outcome = outcomeOf(use, platform, landing);
      return { use, platform, landing, outcome };
    }),
  );
  const wrapping = judged.filter(({ use, outcome }) => outcome === 'bypassed' && isInShim(use));
  const wraps = [...new Set(wrapping.map(({ use }) => use))];
  const routes = judged.filter((route) => !wrapping.includes(route));
  markCircular(analysis, bundler, routes);

  const members = membersOf(
    analysis,
    bundler,
    routes.filter(({ outcome }) => outcome === 'served'),
  );
  const fails =
    (targets.length === 0 && !targetUnknown && !routes.some(({ outcome }) => outcome === 'served')) ||
    routes.some(({ outcome }) => outcome !== 'served' && outcome !== 'unknown') ||
    members.some(({ state }) => state === 'missing');
  const shims = routes.flatMap(({ outcome, landing }) =>
    outcome === 'served' && landing.kind === 'file' ? landing.path : [],
  );
  const unreadable = [...new Set(shims)].filter((file) => isSource(file) && summaryOf(analysis.view, file).error);
  const unknown = targetUnknown || unreadable.length > 0 || routes.some(({ outcome }) => outcome === 'unknown');
  const verdict = fails ? 'fails' : unknown ? 'unknown' : 'works';
  return { verdict, redirects, targets, routes, wraps, members, unreadable };
}

/** The package's folder, when `file` belongs to a copy of it that is kept in the repository. */
export function ownFolderOf({ view }: Analysis, name: string, file: string): string | null {
  const folder = packageFolderOf(view, parentOf(file));
  return readManifest(view, folder)?.name === name ? folder : null;
}

/** Whether `file` is the shim, or a file that only the shim loads. */
function belongsToShim(analysis: Analysis, bundler: Bundler, shim: string, file: string): boolean {
  const { view, layout } = analysis;
  if (file === shim) return true;
  const app = layout.expo ?? layout.legacy;
  if (!view.memo(`shim-files:${app}\0${shim}`, () => reachedFrom(analysis, app, [shim])).has(file)) return false;
  const entries = PLATFORMS.flatMap((platform) => bundler.entries(platform));
  return !reachedFrom(analysis, app, entries, shim).has(file);
}

/** An import by the shim wants the real package. One that lands on the shim gets itself. */
function markCircular(analysis: Analysis, bundler: Bundler, routes: Route[]): void {
  for (const route of routes) {
    const { outcome, landing, use } = route;
    if (outcome === 'served' && landing.kind === 'file' && belongsToShim(analysis, bundler, landing.path, use.file))
      route.outcome = 'circular';
  }
}

function membersOf(analysis: Analysis, bundler: Bundler, served: Route[]): Member[] {
  const { view, layout, sdk } = analysis;
  const resolve: Resolve = (importer, specifier, platform) => {
    const landing = bundler.resolve(importer, specifier, platform);
    const isItself = landing.kind === 'package' && landing.name === specifier;
    return isItself ? { ...landing, lacks: (name) => lacksExport(specifier, name, sdk) } : landing;
  };
  const importers = (file: string, platform: Platform): ReturnType<typeof importersOf> =>
    importersOf(analysis, layout.expo!, file, platform);
  const onFiles = served.flatMap(({ use, platform, landing }) =>
    landing.kind === 'file' ? [{ ...use, platform, shim: landing.path }] : [],
  );
  const usedOn = (kind: Resolution['kind']): Member[] =>
    usedMembers(view, [...new Set(served.filter(({ landing }) => landing.kind === kind).map(({ use }) => use))]);
  // An empty module can be imported and passed around, but nothing on it can be called.
  const emptyLacks = ({ path }: Member): boolean =>
    path.length > (path[0] === 'default' ? 1 : 0) && !path.includes('*');
  return [
    ...(onFiles.length > 0 ? checkContract(view, onFiles, resolve, importers) : []),
    ...usedOn('empty').map((member): Member => ({
      ...member,
      state: emptyLacks(member) ? 'missing' : 'unknown',
      note: 'It is redirected to an empty module.',
    })),
    ...usedOn('package').map((member) => onPackage(member, served, sdk)),
  ];
}

/** A member of a package that is redirected to another, of which at most the exports are known. */
function onPackage(member: Member, served: Route[], sdk: number | null): Member {
  const landing = served.find((route) => route.landing.kind === 'package')?.landing;
  // Another specifier may lead to a file inside the module.
  const isMain = member.specifier === packageNameOf(member.specifier);
  const module = isMain && landing?.kind === 'package' ? landing.name : '';
  const [name = ''] = member.path;
  const moved = movedTo(module, name, sdk);
  if (moved) return { ...member, state: 'missing', note: `It has moved from ${module} to ${moved.specifier}.` };
  if (lacksExport(module, name, sdk)) {
    return { ...member, state: 'missing', note: `It is redirected to ${module}, which has no such export.` };
  }
  return { ...member, state: 'unknown', note: 'It is redirected to another package, whose code is not read.' };
}
