import { packageOnPath } from '@/lib/install/virtual-path';
import { inNodeModules } from '@/lib/repo/paths';
import type { ResolverOptions } from '../config/settings';
import type { Project } from '../project';
import type { Step } from '../schema';
import type { Outcome } from './outcome';

export interface Context {
  project: Project;
  options: ResolverOptions;
  /** A `resolveRequest` may pass on any platform, or none. */
  platform: string | null;
  /** Collects the steps when a resolution is explained. */
  trace: Step[] | null;
}

export function contextOf(project: Project, platform: string | null, trace: Step[] | null = null): Context {
  return { project, options: project.setup.settings, platform, trace };
}

/** Memoises `compute`, unless the resolution is being explained or a `resolveRequest` changed its options. */
export function remembered<T>(context: Context, key: string, compute: (context: Context) => T): T {
  const { project, platform } = context;
  if (context.trace || context.options !== project.setup.settings) return compute(context);
  return project.memo(`${platform}:${key}`, (current) => compute(contextOf(current, platform)));
}

/** Records an attempt. `missed` says why it found nothing. */
export function attempted(
  context: Context,
  title: string,
  outcome: Outcome | null,
  missed: () => string,
): Outcome | null {
  const found = outcome?.type === 'file' || outcome?.type === 'empty';
  context.trace?.push({ outcome: found ? 'won' : 'missed', title, detail: outcome ? describe(outcome) : missed() });
  return outcome;
}

function describe(outcome: Outcome): string {
  if (outcome.type === 'empty') return 'Gives an empty module.';
  if (outcome.type === 'broken') return 'Names a file that Metro cannot see, which fails the build.';
  if (outcome.type === 'unknown') return `Unknown, because ${outcome.because}.`;
  const installed = inNodeModules(outcome.path) && packageOnPath(outcome.path);
  return installed ? `Finds the package in ${installed.folder}.` : `Finds ${outcome.path}.`;
}
