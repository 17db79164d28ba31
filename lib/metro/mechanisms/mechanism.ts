import { parentOf } from '@/lib/repo/paths';
import { isUnknown } from '@/lib/sandbox/unknown';
import type { Project } from '../project';
import type { Context } from '../resolver/context';
import { isPath, pathFrom } from '../resolver/specifiers';
import type { RedirectSummary } from '../schema';
import type { Resolution } from '../types';

/** A rule of a config that applies to an import, whether or not it gets its turn. */
export interface Match {
  /** What the rule names. Absent for an empty module or an unknown value. */
  target?: { path: string } | { specifier: string };
  /** Where the import leads if the rule gets its turn. */
  resolution: Resolution | null;
  /** The file that holds the rule. */
  file: string | null;
  /** A package that was handed the rule and not run, so may have dropped it. */
  wrapper?: string;
}

/** One way for config to send a package's imports elsewhere. */
export interface Mechanism {
  name: RedirectSummary['mechanism'];
  /** The specifiers that it lists. */
  keys(project: Project): Iterable<string>;
  match(context: Context, importer: string, specifier: string): Match | null;
}

export function targetOf(importer: string, specifier: string): Match['target'] {
  if (isUnknown(specifier)) return undefined;
  return isPath(specifier) ? { path: pathFrom(parentOf(importer), specifier) } : { specifier };
}
