import { packageNameOf } from '@/lib/repo/manifest';
import type { Platform } from '@/lib/status/status';
import type { Project } from './project';
import { redirectsOf } from './redirects';
import { contextOf } from './resolver/context';
import { isResolved } from './resolver/resolution';
import { resolve, UNCACHED } from './resolver/resolve';
import type { Step } from './schema';

const FALLBACKS = new Set(['extraNodeModules', 'nodeModulesPaths']);

/** The trace of `resolve`, and after it the redirects that never get their turn. */
export function explain(project: Project, importer: string, specifier: string, platform: Platform): Step[] {
  const trace: Step[] = [];
  const resolution = resolve({ ...contextOf(project, platform, UNCACHED), trace }, importer, specifier);

  // A resolveRequest can look a file up and then return another.
  const found = trace.filter(({ outcome }) => outcome === 'won');
  const winner = isResolved(resolution) ? found.pop() : undefined;
  for (const step of found) step.outcome = 'missed';

  const name = packageNameOf(specifier);
  if (!winner || name === null) return trace;
  for (const { mechanism, target } of redirectsOf(project, name, [{ importer, specifier }])) {
    if (!FALLBACKS.has(mechanism) || trace.some(({ title }) => title.startsWith(mechanism))) continue;
    const detail = `It points to ${target}, but Metro only falls back to it when nothing above has the package.`;
    trace.push({ outcome: 'not-reached', title: mechanism, detail });
  }
  return trace;
}
