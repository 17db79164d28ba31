import { progressOf, type StatusCounts } from './status';

export const STAGES = ['not-started', 'under-way', 'ready', 'done'] as const;
export type Stage = (typeof STAGES)[number];

export const STAGE_LABELS: Record<Stage, string> = {
  'not-started': 'Not started',
  'under-way': 'Under way',
  ready: 'Ready for prebuild',
  done: 'Done',
};

export interface StageFacts {
  hasExpoApp: boolean;
  /** The only app is on Expo, and has no native project in git. */
  onPrebuild: boolean;
  counts: StatusCounts;
  /** Null when nothing is known of the native settings, as in a scan by release 0.1. */
  openSettings: number | null;
}

export function stageOf({ hasExpoApp, onPrebuild, counts, openSettings }: StageFacts): Stage {
  if (!hasExpoApp) return 'not-started';
  if (onPrebuild) return counts.blocked === 0 ? 'done' : 'under-way';
  return progressOf(counts).remaining === 0 && openSettings === 0 ? 'ready' : 'under-way';
}
