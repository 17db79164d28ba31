// Most imports name a package or an alias, and land in one place for all the files of the importer's package.
import { isLeftToLockfile } from '@/lib/install/install';
import { childOf, parentOf } from '@/lib/repo/paths';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import { babelReadsImporter, rewriteWithBabel } from '../mechanisms/babel-alias';
import { hasRelativeTarget } from '../mechanisms/extra-node-modules';
import { lookupStarts } from '../mechanisms/node-modules';
import type { Project } from '../project';
import type { Bundler, Landing } from '../types';
import { resolveWithCli } from './chain';
import { contextOf, type Context } from './context';
import { answerFor, landingOf, resolveImport } from './resolve';
import { isPath, splitSpecifier } from './specifiers';

/** A platform is absent when its answer depends on the importer. */
type Shared = Partial<Record<Platform, Landing>>;

export function resolversOf(project: Project): Pick<Bundler, 'resolve' | 'resolveSource'> {
  const contexts = { ios: contextOf(project, 'ios'), android: contextOf(project, 'android') };
  const startOf = lookupStarts(project.view);
  const byFolder = new Map<string, ReturnType<typeof memosOf>>();
  const memos = (importer: string) => {
    const folder = startOf(parentOf(importer));
    return byFolder.get(folder) ?? byFolder.set(folder, memosOf(project, folder)).get(folder)!;
  };
  const alone: Bundler['resolve'] = (importer, specifier, platform) =>
    landingOf(project, resolveImport(contexts[platform], importer, specifier));
  return {
    resolve: (importer, specifier, platform) =>
      (isPath(specifier) ? null : memos(importer).landings(specifier)[platform]) ??
      alone(importer, specifier, platform),
    resolveSource(importer, specifier, platform) {
      const shared = isPath(specifier) ? {} : memos(importer).sources(specifier);
      return shared && (shared[platform] ?? alone(importer, specifier, platform));
    },
  };
}

function memosOf(project: Project, folder: string) {
  const landings = project.family(`landings:${folder}`, (current, specifier) =>
    sharedLandings(current, folder, specifier),
  );
  const sources = project.family(`sources:${folder}`, (current, specifier) =>
    isAtBestTransitive(current, folder, specifier) ? null : landings(specifier),
  );
  return { landings, sources };
}

const isUniform = (project: Project) => !project.setup.failure && !babelReadsImporter(project);

function sharedLandings(project: Project, folder: string, specifier: string): Shared {
  const shared: Shared = {};
  for (const platform of isUniform(project) ? PLATFORMS : []) {
    const context = contextOf(project, platform);
    if (spellingMatters(context, folder, specifier)) continue;
    const { outcome, isPlain } = answerFor(context, childOf(folder, 'index.js'), specifier);
    if (isPlain && !hasRelativeTarget(context, specifier)) shared[platform] = landingOf(project, outcome);
  }
  return shared;
}

/** Babel spells an alias's path differently from each folder, and `resolveRequest` may be looking for one spelling. */
function spellingMatters(context: Context, folder: string, specifier: string): boolean {
  if (!context.project.setup.settings.hasResolveRequest) return false;
  const { to } = rewriteWithBabel(context, childOf(folder, 'index.js'), specifier);
  return typeof to === 'string' && isPath(to);
}

/** Whether nothing would answer for this specifier but a package that some dependency brings. */
function isAtBestTransitive(project: Project, folder: string, specifier: string): boolean {
  if (!isUniform(project) || !isLeftToLockfile(project.view, folder, splitSpecifier(specifier).name)) return false;
  const importer = childOf(folder, 'index.js');
  return PLATFORMS.every((platform) => {
    const context = contextOf(project, platform);
    if (rewriteWithBabel(context, importer, specifier).to !== specifier) return false;
    if (project.setup.settings.hasResolveRequest || hasRelativeTarget(context, specifier)) return false;
    return (
      resolveWithCli({ ...context, options: { ...context.options, declaredOnly: true } }, importer, specifier) === null
    );
  });
}
