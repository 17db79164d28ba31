import type { Status } from '@/lib/status/status';
import { colors } from './terminal';

export const STATUS_COLORS: Record<Status, (text: string) => string> = {
  migrated: colors.green,
  shimmed: colors.blue,
  blocked: colors.red,
  'no-equivalent': colors.magenta,
  pending: colors.yellow,
  compatible: colors.dim,
};
