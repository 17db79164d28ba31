import { countsText } from '@/lib/status/headline';
import type { SettingCounts } from '@/lib/status/settings';
import type { Stage } from '@/lib/status/stage';
import type { StatusCounts } from '@/lib/status/status';

const TITLES: Record<Stage, string> = {
  'not-started': 'there is no Expo app any more',
  'under-way': 'the move to Expo is under way',
  ready: 'the app is ready for expo prebuild',
  done: 'the move to Expo is done',
};

export function describeStage(
  stage: Stage,
  counts: StatusCounts,
  settings: SettingCounts | null,
): { title: string; lines: string[] } {
  return { title: TITLES[stage], lines: [`Now ${countsText(counts, settings)}.`] };
}
