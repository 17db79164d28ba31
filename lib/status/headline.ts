// The migration in one line. Neither count stands alone.
import { settingsProgress, type SettingCounts } from './settings';
import { STAGE_LABELS, type Stage } from './stage';
import { progressOf, type StatusCounts } from './status';

/** @param settings Null when the scan or the history has none. */
export function countsText(packages: StatusCounts, settings: SettingCounts | null): string {
  const { migrated, shimmed, remaining } = progressOf(packages);
  const total = migrated + shimmed + remaining;
  const ofPackages = total === 0 ? 'no package needs work' : `packages ${migrated + shimmed} of ${total}`;
  const ofSettings = settings && settingsProgress(settings);
  return ofSettings?.total ? `${ofPackages}, native settings ${ofSettings.done} of ${ofSettings.total}` : ofPackages;
}

export function headlineOf(stage: Stage, packages: StatusCounts, settings: SettingCounts | null): string {
  return `${STAGE_LABELS[stage]}: ${countsText(packages, settings)}`;
}
