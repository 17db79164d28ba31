// One import from end to end: Babel, the config's resolveRequest, the CLI's resolvers, Metro.
import { childOf, inNodeModules, parentOf } from '@/lib/repo/paths';
import { isUnknown } from '@/lib/sandbox/unknown';
import { PLATFORMS } from '@/lib/status/status';
import { packageOnPath } from '../install/virtual-path';
import { realNameOf } from '../installed';
import { babelReadsImporter, rewriteWithBabel } from '../mechanisms/babel-alias';
import { hasRelativeTarget } from '../mechanisms/extra-node-modules';
import { lookupStart } from '../mechanisms/node-modules';
import { resolveWithConfig, type Answer } from '../mechanisms/resolve-request';
import type { Project } from '../project';
import type { Landing } from '../types';
import { attempted, contextOf, type Context } from './context';
import { orderDependence } from './folder-cache';
import { unknown, type Outcome } from './outcome';
import { isPath, pathFrom } from './specifiers';

const UNRESOLVED: Landing = { kind: 'unresolved' };

/** Most imports name a package or an alias, and land in one place for all the files of the importer's package. */
export function land(context: Context, importer: string, specifier: string): Landing {
  const { project, platform } = context;
  const shared = isPath(specifier)
    ? null
    : sharedLandings(project, lookupStart(project.view, parentOf(importer)), specifier);
  return shared?.[platform === 'ios' ? 0 : 1] ?? landingOf(project, resolveImport(context, importer, specifier));
}

function sharedLandings(project: Project, folder: string, specifier: string): (Landing | null)[] {
  return project.memo(`landings:${folder}\0${specifier}`, (current) =>
    PLATFORMS.map((platform) => {
      const context = contextOf(current, platform);
      if (current.setup.failure || babelReadsImporter(current)) return null;
      const { outcome, isPlain } = answerFor(context, childOf(folder, 'index.js'), specifier);
      return isPlain && !hasRelativeTarget(context, specifier) ? landingOf(current, outcome) : null;
    }),
  );
}

export function resolveImport(context: Context, importer: string, specifier: string): Outcome | null {
  const { outcome, readsImporter } = answerFor(context, importer, specifier);
  const isBare = !isPath(specifier);
  const doubt = readsImporter && isBare && orderDependence(context, importer, specifier);
  if (doubt) return attempted(context, "Metro's cache", doubt, () => '');
  const { failure } = context.project.setup;
  if (!failure || (outcome?.type === 'file' && !inNodeModules(outcome.path))) return outcome;
  return attempted(context, 'Config', unknown(`${failure.file} could not be evaluated: ${failure.message}`), () => '');
}

/** As if no other file had asked first. */
export function answerFor(context: Context, importer: string, specifier: string): Omit<Answer, 'rerouted'> {
  const { to } = rewriteWithBabel(context, importer, specifier);
  if (typeof to !== 'string') return { outcome: attempted(context, 'Babel', to, () => ''), readsImporter: false };
  if (context.trace && to !== specifier && !isUnknown(to)) {
    const shown = isPath(to) ? pathFrom(parentOf(importer), to) : to;
    context.trace.push({
      outcome: 'rewrote',
      title: 'Babel alias',
      detail: `Rewrites ${specifier} to ${shown} before Metro sees it.`,
    });
  }
  return resolveWithConfig(context, importer, to);
}

export function landingOf({ view }: Project, outcome: Outcome | null): Landing {
  if (!outcome || outcome.type === 'broken') return UNRESOLVED;
  if (outcome.type === 'unknown') return { kind: 'unknown', because: outcome.because };
  if (outcome.type === 'empty') return { kind: 'empty' };
  const { path } = outcome;
  if (!inNodeModules(path)) return { kind: 'file', path };
  const compute = (): Landing => {
    const installed = packageOnPath(path);
    if (path.endsWith('metro-runtime/src/modules/empty-module.js')) return { kind: 'empty' };
    return installed
      ? { kind: 'package', name: realNameOf(view, installed.folder) ?? installed.name, path: installed.folder }
      : UNRESOLVED;
  };
  return view.memo(`package-landing:${path}`, compute, { byValue: true });
}
