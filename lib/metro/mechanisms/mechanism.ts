import type { Project } from '../project';
import type { Context } from '../resolver/context';
import type { Outcome } from '../resolver/outcome';
import type { RedirectSummary } from '../schema';

/** Where a mechanism would send an import if nothing came before it. */
export interface Aim {
  /** A path in the repository, or a bare specifier. Absent for an empty module or an unknown value. */
  target?: { path: string } | { specifier: string };
  outcome: Outcome | null;
  /** The file that says so. */
  file: string | null;
}

/** One way for config to send a package's imports elsewhere. */
export interface Mechanism {
  name: RedirectSummary['mechanism'];
  /** The specifiers that it lists. */
  keys(project: Project): Iterable<string>;
  aim(context: Context, importer: string, specifier: string): Aim | null;
}
