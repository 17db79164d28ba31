// One import from end to end: Babel, the config's resolveRequest, the CLI's resolvers, Metro.
import { realNameOf } from '@/lib/install/installed';
import { packageOnPath } from '@/lib/install/virtual-path';
import { inNodeModules, parentOf } from '@/lib/repo/paths';
import { isUnknown } from '@/lib/sandbox/unknown';
import { rewriteWithBabel } from '../mechanisms/babel-alias';
import type { Answer } from '../mechanisms/request-call';
import { resolveWithConfig } from '../mechanisms/resolve-request';
import type { Project } from '../project';
import type { Landing } from '../types';
import { attempted, type Context } from './context';
import { orderDependence } from './folder-cache';
import { unknown, type Outcome } from './outcome';
import { isPath, pathFrom } from './specifiers';

const UNRESOLVED: Landing = { kind: 'unresolved' };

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
