import { packageNameOf } from '@/lib/repo/manifest';
import type { Platform } from '@/lib/status/status';
import type { Project } from './project';
import { redirectsOf } from './redirects';
import { contextOf } from './resolver/context';
import { resolveImport } from './resolver/resolve';
import type { Step } from './schema';

const FALLBACKS = new Set(['extraNodeModules', 'nodeModulesPaths']);

/** What Metro tries for an import, in order, and the redirects that never get their turn. */
export function explain(project: Project, importer: string, specifier: string, platform: Platform): Step[] {
  const steps: Step[] = [];
  const outcome = resolveImport(contextOf(project, platform, steps), importer, specifier);
  // A resolveRequest can look a file up and then return another.
  const winner =
    outcome?.type === 'file' || outcome?.type === 'empty' ? steps.findLast((step) => step.outcome === 'won') : null;
  for (const step of steps) if (step.outcome === 'won' && step !== winner) step.outcome = 'missed';
  const name = packageNameOf(specifier);
  for (const { mechanism, target } of winner && name ? redirectsOf(project, name, [{ importer, specifier }]) : []) {
    if (!FALLBACKS.has(mechanism) || steps.some(({ title }) => title.startsWith(mechanism))) continue;
    const detail = `It points to ${target}, but Metro only falls back to it when nothing above has the package.`;
    steps.push({ outcome: 'not-reached', title: mechanism, detail });
  }
  return steps;
}
