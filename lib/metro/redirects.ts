import { isDeepStrictEqual } from 'node:util';
import { lineOf } from '@/lib/input/lines';
import { packageOnPath } from '@/lib/install/virtual-path';
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, parentOf } from '@/lib/repo/paths';
import { isOutside } from '@/lib/sandbox/mount';
import { isPackageName } from '@/lib/sandbox/unknown';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import { babelAlias, babelReadsImporter } from './mechanisms/babel-alias';
import { linkedDependency, npmAlias } from './mechanisms/dependency-alias';
import { expoAlias } from './mechanisms/expo-alias';
import { extraNodeModules, hasRelativeTarget } from './mechanisms/extra-node-modules';
import type { Aim, Mechanism } from './mechanisms/mechanism';
import { lookupStart, nodeModulesPaths } from './mechanisms/node-modules';
import { packageField } from './mechanisms/package-field';
import { passesThrough, resolveRequest, resolveWithConfig } from './mechanisms/resolve-request';
import { tsconfigPaths } from './mechanisms/tsconfig-paths';
import { isOwnCopy } from './own-copy';
import type { Project } from './project';
import { contextOf } from './resolver/context';
import { answerFor, landingOf } from './resolver/resolve';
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

export function redirectKeys(project: Project): string[] {
  return project.memo('redirect-keys', (current) => {
    const names = MECHANISMS.flatMap((mechanism) => [...mechanism.keys(current)].map(packageNameOf));
    return [...new Set(names.filter(isPackageName))].sort();
  });
}

export function redirectsOf(project: Project, name: string, requests: readonly Request[]): Redirect[] {
  const probes = probesFor(project, name, requests);
  const importers = [...new Set(probes.map(({ importer }) => importer))];
  const found = probes.map((probe) => aimsOf(project, name, probe));
  if (found.every((aims) => aims.length === 0)) return [];
  return MECHANISMS.flatMap((mechanism, index): Redirect[] => {
    const own = found.flat().filter((each) => each.mechanism === index);
    if (!own[0]) return [];
    const { aim } = own[0];
    const landing: Redirect['landing'] = (specifier, platform) => {
      const aims = importers.flatMap((importer) => aimsOf(project, name, { importer, specifier }));
      return landingOf(
        project,
        aims.find((each) => each.mechanism === index && each.platform === platform)?.aim.outcome ?? null,
      );
    };
    const platforms = PLATFORMS.filter((platform) => own.some((each) => each.platform === platform));
    return [
      { mechanism: mechanism.name, ...siteOf(project, aim.file, name), target: labelOf(aim), platforms, landing },
    ];
  });
}

/** One importer stands for all of its package, unless the configs look at importers. */
function probesFor(project: Project, name: string, requests: readonly Request[]): Request[] {
  const { view, root } = project;
  const context = contextOf(project, 'ios');
  const entry = childOf(root, 'index.js');
  const particular = new Map<string, boolean>();
  const isParticular = (specifier: string) =>
    babelReadsImporter(project) ||
    hasRelativeTarget(context, specifier) ||
    (!passesThrough(project, specifier) && resolveWithConfig(context, entry, specifier).readsImporter);
  const probes = new Map<string, Request>();
  for (const { importer: given, specifier } of [...requests, { importer: entry, specifier: name }]) {
    if (!particular.has(specifier)) particular.set(specifier, isParticular(specifier));
    const importer = particular.get(specifier) ? given : childOf(lookupStart(view, parentOf(given)), 'index.js');
    probes.set(`${importer}\0${specifier}`, { importer, specifier });
  }
  // The package's own name comes first, so that it gives the target that is shown.
  return [...probes.values()].sort((a, b) => a.specifier.length - b.specifier.length);
}

function aimsOf(
  project: Project,
  name: string,
  request: Request,
): { mechanism: number; platform: Platform; aim: Aim }[] {
  const { importer, specifier } = request;
  return project.memo(`aims:${name}\0${importer}\0${specifier}`, (current) =>
    PLATFORMS.flatMap((platform) =>
      MECHANISMS.flatMap((mechanism, index) => {
        const aim = mechanism.aim(contextOf(current, platform), importer, specifier);
        if (!aim || isOwnCopy(current, name, aim) || isIdleCatchAll(current, mechanism, platform, name, request, aim))
          return [];
        return [{ mechanism: index, platform, aim }];
      }),
    ),
  );
}

/** A rule that answers for any name redirects only the packages that it has a file for, or that really end up there. */
function isIdleCatchAll(
  project: Project,
  mechanism: Mechanism,
  platform: Platform,
  name: string,
  request: Request,
  aim: Aim,
): boolean {
  const context = contextOf(project, platform);
  const control = mechanism.aim(context, request.importer, request.specifier.replace(name, NO_SUCH_PACKAGE));
  if (!control || labelOf(control).replace(NO_SUCH_PACKAGE, name) !== labelOf(aim)) return false;
  if (aim.outcome?.type !== 'file' && aim.outcome?.type !== 'empty') return true;
  return (
    labelOf(control) === labelOf(aim) &&
    !isDeepStrictEqual(answerFor(context, request.importer, request.specifier).outcome, aim.outcome)
  );
}

function labelOf({ target, outcome }: Aim): string {
  if (!target) return outcome?.type === 'empty' ? '(empty)' : '(unknown)';
  if ('specifier' in target) return packageNameOf(target.specifier) ?? '(unknown)';
  if (isOutside(target.path)) return '(outside the repository)';
  return packageOnPath(target.path)?.name ?? target.path;
}

export function siteOf({ view }: Project, file: string | null, needle: string): { file?: string; line?: number } {
  if (file === null) return {};
  const text = view.text(file);
  const line = lineOf(text, `'${needle}'`) ?? lineOf(text, `"${needle}"`) ?? lineOf(text, needle);
  return line === undefined ? { file } : { file, line };
}
