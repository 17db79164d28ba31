import { expect, it } from 'vitest';
import { progressBadge } from '@/lib/progress/badge';
import { emptyCounts } from '@/lib/status/status';

const titleOf = (figures) => progressBadge(figures).match(/<title>(.*)<\/title>/)[1];
const settings = { carried: 31, differs: 6, missing: 9, unknown: 1 };

it.each([
  [
    'under-way',
    { migrated: 14, shimmed: 9, pending: 9, blocked: 2, compatible: 40 },
    settings,
    'under way, packages 23 of 34, native settings 31 of 47',
  ],
  ['under-way', { migrated: 499, pending: 1 }, null, 'under way, packages 499 of 500'],
  ['not-started', { pending: 4 }, null, 'not started, packages 0 of 4'],
  ['ready', { compatible: 3 }, null, 'ready for prebuild, no package needs work'],
  ['done', { migrated: 3 }, settings, 'done, packages 3 of 3, native settings 31 of 47'],
])('the badge for %s with %j', (stage, counts, settings, text) => {
  expect(titleOf({ stage, counts: { ...emptyCounts(), ...counts }, settings })).toBe(`Expo: ${text}`);
});

it('says so before the first scan', () => {
  expect(titleOf(null)).toBe('Expo, not scanned');
});
