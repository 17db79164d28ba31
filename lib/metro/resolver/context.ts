import type { ResolverOptions } from '../config/settings';
import type { Project } from '../project';
import type { Step } from '../schema';
import type { Resolution } from '../types';
import { isResolved } from './resolution';

export interface Context {
  project: Project;
  options: ResolverOptions;
  /** A `resolveRequest` may pass on any platform, or none. */
  platform: string | null;
  resolvers: Resolvers;
  /** Collects the steps, when a resolution is explained. */
  trace?: Step[];
  /** Called by a step whose answer depends on more of the importer than the package that it is in. */
  onImporterRead?: () => void;
}

type Resolver<Result> = (context: Context, importer: string, specifier: string) => Result;

/** As in Metro, steps reach the rest of the algorithm through the context. The cache wraps these. */
export interface Resolvers {
  callResolveRequest: Resolver<RequestCall>;
  resolveWithCli: Resolver<Resolution | null>;
  resolveWithMetro: Resolver<Resolution | null>;
}

export interface RequestCall {
  resolution: Resolution | null;
  readsImporter: boolean;
}

export function contextOf(project: Project, platform: string | null, resolvers: Resolvers): Context {
  return { project, options: project.setup.settings, platform, resolvers };
}

/** Undefined if the result would not hold for the other files of the importer's package. */
export function forWholePackage<T>(context: Context, compute: (context: Context) => T): T | undefined {
  let readsImporter = false;
  const result = compute({ ...context, onImporterRead: () => (readsImporter = true) });
  return readsImporter ? undefined : result;
}

/** Adds an attempt to the trace. `whyNot` says why it found nothing. */
export function traced<Result extends Resolution | null>(
  { trace }: Context,
  title: string,
  resolution: Result,
  whyNot?: () => string,
): Result {
  trace?.push({
    outcome: isResolved(resolution) ? 'won' : 'missed',
    title,
    detail: resolution ? describe(resolution) : (whyNot?.() ?? 'Finds nothing.'),
  });
  return resolution;
}

function describe(resolution: Resolution): string {
  switch (resolution.kind) {
    case 'file':
      return `Finds ${resolution.path}.`;
    case 'package':
      return `Finds the package in ${resolution.path}.`;
    case 'empty':
      return 'Gives an empty module.';
    case 'unresolved':
      return 'Names a file that Metro cannot see, which fails the build.';
    case 'unknown':
      return `Unknown, because ${resolution.because}.`;
  }
}
