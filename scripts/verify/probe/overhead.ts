import { join } from 'node:path';
import { median } from '@/lib/reports/statistics';
import { formatDuration } from '@/lib/reports/units';
import { scratchFolder } from '@/tests/support/scratch';
import { bundle, EXPO_EXPORT, RN_BUNDLE } from './bundling';

const LIMIT = 0.03;

/** Times cold builds bare and under `shimboard measure`, whole process against whole process. False past the limit. */
export async function verifyOverhead(dir: string, rounds: number): Promise<boolean> {
  let within = true;
  for (const [name, bundling] of [
    ['react-native bundle', RN_BUNDLE],
    ['expo export', EXPO_EXPORT],
  ] as const) {
    const times = { bare: [] as number[], measured: [] as number[] };
    for (let round = 0; round < rounds; round++) {
      // The order alternates, so that a machine that drifts favours neither.
      for (const way of round % 2 === 0 ? (['bare', 'measured'] as const) : (['measured', 'bare'] as const)) {
        const measure = way === 'measured' ? ['--out', join(scratchFolder(), 'report.json')] : undefined;
        times[way].push((await bundle(dir, bundling, { measure })).wallMs);
      }
    }
    const overhead = median(times.measured.map((ms, round) => ms / times.bare[round]! - 1));
    const summary = (list: number[]) =>
      `${formatDuration(median(list))} (${formatDuration(Math.min(...list))} to ${formatDuration(Math.max(...list))})`;
    console.log(`${name}, cold: bare ${summary(times.bare)}, measured ${summary(times.measured)}`);
    console.log(
      `  overhead ${(overhead * 100).toFixed(1)}%, the median of ${rounds} pairs; the limit is ${LIMIT * 100}%`,
    );
    within &&= overhead < LIMIT;
  }
  return within;
}
