// What a project that has no Expo app yet has ahead of it.
import { coverageOf, readyShimFor } from '@/lib/catalog/ready-shims';
import { counted } from '@/lib/input/wording';
import type { TrackedPackage } from '@/lib/scan/schema';
import type { Status } from '@/lib/status/status';

export interface StartPlan {
  canStay: string[];
  /** `shimboard init` writes a shim with every member in use. */
  ready: string[];
  work: { name: string; why: string }[];
}

/** @param statuses After decisions. An ignored package is not in the plan. */
export function startPlanOf(packages: TrackedPackage[], statuses: ReadonlyMap<string, Status | 'ignored'>): StartPlan {
  const plan: StartPlan = { canStay: [], ready: [], work: [] };
  for (const tracked of packages) {
    const status = statuses.get(tracked.name) ?? tracked.status;
    if (status === 'compatible') plan.canStay.push(tracked.name);
    if (status !== 'pending' && status !== 'blocked' && status !== 'no-equivalent') continue;
    const why = workFor(tracked);
    if (why === null) plan.ready.push(tracked.name);
    else plan.work.push({ name: tracked.name, why });
  }
  return plan;
}

/** Null when a ready-made shim leaves none. */
function workFor({ name, kind, catalog, members, canStay }: TrackedPackage): string | null {
  if (kind === 'module') return 'Native code of your own';
  if (canStay) return 'Held open by your team';
  if (!catalog?.mustGo) return 'Not known to work under prebuild';
  const shim = readyShimFor(name);
  if (!shim) return catalog.replacements[0] ? `Move to ${catalog.replacements[0]}` : 'Nothing is known to replace it';
  const { gaps } = coverageOf(shim, members);
  return gaps.length === 0 ? null : `Its ready-made shim lacks ${counted(gaps.length, 'member')} in use`;
}
