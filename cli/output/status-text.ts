import { percentOf } from '@/lib/progress/percent';
import { progressOf, type Status, type StatusCounts } from '@/lib/status/status';
import { colors } from './terminal';

export const STATUS_COLORS: Record<Status, (text: string) => string> = {
  migrated: colors.green,
  shimmed: colors.blue,
  blocked: colors.red,
  'no-equivalent': colors.magenta,
  pending: colors.yellow,
  compatible: colors.dim,
};

export function progressText(counts: StatusCounts): string {
  const { migrated, shimmed, remaining, ratio } = progressOf(counts);
  if (ratio === null) return 'No package needs work';
  return `${percentOf(ratio)}% runs on Expo: ${migrated} migrated, ${shimmed} shimmed, ${remaining} to go`;
}
