import { expect, it } from 'vitest';
import { progressBadge } from '@/lib/progress/badge';
import { emptyCounts } from '@/lib/status/status';

const titleOf = (counts) => progressBadge(counts && { ...emptyCounts(), ...counts }).match(/<title>(.*)<\/title>/)[1];

it.each([
  [{ migrated: 14, shimmed: 9, pending: 9, blocked: 2, compatible: 40 }, '68%: 14 migrated, 9 shimmed'],
  [{ migrated: 499, pending: 1 }, '99%: 499 migrated, 0 shimmed'],
  [{ shimmed: 1, pending: 499 }, '1%: 0 migrated, 1 shimmed'],
  [{ migrated: 3 }, '100%: 3 migrated, 0 shimmed'],
  [{ compatible: 3 }, 'nothing to move'],
  [null, 'not scanned'],
])('the badge for %j reads "%s"', (counts, text) => {
  expect(titleOf(counts)).toBe(`runs on Expo: ${text}`);
});
