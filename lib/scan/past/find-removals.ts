// What one step back in history finds that the later state had lost.
import { InputError } from '@/lib/input/input-error';
import { isNativeSource, modulesInFile } from '@/lib/native/modules';
import { isProjectFile, projectFile } from '@/lib/native/projects';
import { packageFolderOf } from '@/lib/repo/manifest';
import { nameOf, parentOf } from '@/lib/repo/paths';
import { PLATFORMS } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import { NoAppError } from '../layout/layout';
import { whyItCanStay } from '../packages/can-stay';
import { whyNative } from '../packages/nativeness';
import type { Removal } from './removal';

export interface AppState {
  dependencies: ReadonlySet<string>;
  /** How many of the layout's apps depend on expo. */
  expoApps: number;
}

export const NO_APP: AppState = { dependencies: new Set(), expoApps: 0 };

/** Null when the commit cannot be read, which says nothing about what it holds. */
export function appStateOf(analysis: Analysis): AppState | null {
  try {
    const { legacy, expo } = analysis.layout;
    const expoApps = [...new Set([legacy, expo])].filter((app) => analysis.dependencies(app).has('expo')).length;
    return { dependencies: analysis.dependencies(legacy), expoApps };
  } catch (error) {
    if (error instanceof NoAppError) return NO_APP;
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Whether the deletion of this file can be a loss. */
export function isNativeFile(path: string): boolean {
  return isNativeSource(path) || isNativeProjectFile(path) || isProjectFile(path);
}

function isNativeProjectFile(path: string): boolean {
  return /^(?:Podfile|Podfile\.lock|settings\.gradle(?:\.kts)?)$/.test(nameOf(path));
}

/**
 * @param commit That of `earlier`.
 * @param deleted Files of the earlier state that the later one lacks.
 */
export function removalsSince(
  earlier: Analysis,
  commit: string,
  later: AppState,
  deleted: string[],
): Omit<Removal, 'commit'>[] {
  const state = appStateOf(earlier);
  if (!state || state === NO_APP) return [];
  const { view, layout } = earlier;
  const removals: Omit<Removal, 'commit'>[] = [];
  const projectLeft = deleted.some(isNativeProjectFile);
  for (const name of state.dependencies === later.dependencies && !projectLeft ? [] : state.dependencies) {
    const left = !later.dependencies.has(name);
    const evidence = left || projectLeft ? whyNative(earlier, name) : null;
    if (left)
      removals.push({
        kind: 'dependency',
        name,
        evidence,
        couldStay: evidence !== null && whyItCanStay(earlier, name, null) !== null,
      });
    else if (evidence) removals.push({ kind: 'evidence', name, evidence });
  }
  for (const platform of deleted.length > 0 ? PLATFORMS : []) {
    const file = projectFile(view, layout.legacy, platform);
    if (file !== null && deleted.includes(file))
      removals.push({
        kind: 'native-project',
        name: platform,
        evidence: null,
        lastSeen: { commit, app: layout.legacy },
      });
  }
  for (const path of deleted) {
    if (!isNativeSource(path) || packageFolderOf(view, parentOf(path)) !== layout.legacy) continue;
    for (const { name, framework } of modulesInFile(view, path)) {
      if (framework === 'react-native')
        removals.push({ kind: 'module', name, evidence: `Its native code was in the repository (${path}).` });
    }
  }
  return removals;
}
