// The rules of an app's configs that send a package's imports elsewhere, whether or not they win.
import { packageOnPath } from '@/lib/install/virtual-path';
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, parentOf } from '@/lib/repo/paths';
import { sameValue } from '@/lib/repo/same-value';
import { isOutside } from '@/lib/sandbox/mount';
import { isPackageName } from '@/lib/sandbox/unknown';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import { siteOf } from './findings/site';
import { babelAlias } from './mechanisms/babel-alias';
import { linkedDependency, npmAlias } from './mechanisms/dependency-alias';
import { expoAlias } from './mechanisms/expo-alias';
import { extraNodeModules } from './mechanisms/extra-node-modules';
import type { Match, Mechanism } from './mechanisms/mechanism';
import { lookupStart, nodeModulesPaths } from './mechanisms/node-modules';
import { packageField } from './mechanisms/package-field';
import { resolveRequest } from './mechanisms/resolve-request';
import { tsconfigPaths } from './mechanisms/tsconfig-paths';
import { isOwnCopy } from './own-copy';
import type { Project } from './project';
import { contextOf, forWholePackage, type Context } from './resolver/context';
import { isResolved, UNRESOLVED } from './resolver/resolution';
import { resolve, UNCACHED } from './resolver/resolve';
import type { Redirect, Request } from './types';

/** In the order in which they get their turn. */
const MECHANISMS = [
  babelAlias,
  resolveRequest,
  tsconfigPaths,
  expoAlias,
  packageField,
  npmAlias,
  linkedDependency,
  nodeModulesPaths,
  extraNodeModules,
];

const NO_SUCH_PACKAGE = 'no-such-package';

interface Found extends Match {
  /** Its index in MECHANISMS. */
  mechanism: number;
  platform: Platform;
}

export function redirectKeys(project: Project): string[] {
  return project.memo('redirect-keys', (current) => {
    const names = MECHANISMS.flatMap((mechanism) => [...mechanism.keys(current)].map(packageNameOf));
    return [...new Set(names.filter(isPackageName))].sort();
  });
}

export function redirectsOf(project: Project, name: string, given: readonly Request[]): Redirect[] {
  const fromApp = { importer: childOf(project.root, 'index.js'), specifier: name };
  // The package's own name comes first, so that it gives the target that is shown.
  const requests = [...given, fromApp].sort((a, b) => a.specifier.length - b.specifier.length);
  const found = [...new Set(requests.flatMap((request) => matchesFor(project, name, request)))];
  return MECHANISMS.flatMap((mechanism, index): Redirect[] => {
    const own = found.filter((each) => each.mechanism === index);
    const [first] = own;
    if (!first) return [];
    const resolveThrough: Redirect['resolve'] = (specifier, platform) => {
      for (const { importer } of requests) {
        const matches = matchesFor(project, name, { importer, specifier });
        const match = matches.find((each) => each.mechanism === index && each.platform === platform);
        if (match) return match.resolution ?? UNRESOLVED;
      }
      return UNRESOLVED;
    };
    const redirect: Redirect = {
      mechanism: mechanism.name,
      ...siteOf(project.view, first.file, name),
      target: labelOf(first),
      platforms: PLATFORMS.filter((platform) => own.some((each) => each.platform === platform)),
      ...(first.wrapper && { wrapper: first.wrapper }),
      resolve: resolveThrough,
    };
    return [redirect];
  });
}

/** One importer stands for all of its package, unless a rule looks at importers. */
function matchesFor(project: Project, name: string, { importer, specifier }: Request): Found[] {
  const anyFile = childOf(lookupStart(project.view, parentOf(importer)), 'index.js');
  const shared = project.memo(`package-matches:${name}\0${anyFile}\0${specifier}`, (current) =>
    forWholePackage(contextOf(current, null, UNCACHED), (context) => findMatches(context, name, anyFile, specifier)),
  );
  if (shared) return shared;
  return project.memo(`file-matches:${name}\0${importer}\0${specifier}`, (current) =>
    findMatches(contextOf(current, null, UNCACHED), name, importer, specifier),
  );
}

function findMatches(base: Context, name: string, importer: string, specifier: string): Found[] {
  return PLATFORMS.flatMap((platform) =>
    MECHANISMS.flatMap((mechanism, index) => {
      const context = { ...base, platform };
      const match = mechanism.match(context, importer, specifier);
      if (!match || isOwnCopy(context.project, name, match)) return [];
      if (isIdleCatchAll(context, mechanism, name, { importer, specifier }, match)) return [];
      return [{ ...match, mechanism: index, platform }];
    }),
  );
}

/** A rule that answers for any name redirects only the packages that it has a file for, or that really end up there. */
function isIdleCatchAll(context: Context, mechanism: Mechanism, name: string, request: Request, match: Match): boolean {
  const { importer, specifier } = request;
  const control = mechanism.match(context, importer, specifier.replace(name, NO_SUCH_PACKAGE));
  const answersAnyName = control && labelOf(control).replace(NO_SUCH_PACKAGE, name) === labelOf(match);
  if (!answersAnyName) return false;
  if (!isResolved(match.resolution)) return true;
  const hasOneTarget = labelOf(control) === labelOf(match);
  return hasOneTarget && !sameValue(resolve(context, importer, specifier), match.resolution);
}

function labelOf({ target, resolution }: Match): string {
  if (!target) return resolution?.kind === 'empty' ? '(empty)' : '(unknown)';
  if ('specifier' in target) return packageNameOf(target.specifier) ?? '(unknown)';
  if (isOutside(target.path)) return '(outside the repository)';
  return packageOnPath(target.path)?.name ?? target.path;
}
