// Timings that no build produced, for the sample project and the scale benchmark.
import { seededNoise } from './noise';
import { newBuild, type Build } from './schema';

const SERIES = [
  { app: 'legacy', platform: 'ios', cache: 'cold', variant: null, seconds: 96 },
  { app: 'legacy', platform: 'android', cache: 'cold', variant: null, seconds: 101 },
  { app: 'expo', platform: 'ios', cache: 'cold', variant: null, seconds: 58 },
  { app: 'expo', platform: 'android', cache: 'cold', variant: null, seconds: 62 },
  { app: 'expo', platform: 'ios', cache: 'warm', variant: null, seconds: 14 },
  { app: 'expo', platform: 'ios', cache: 'warm', variant: 'remote cache', seconds: 23 },
] as const;
const NOISE = 0.04;

/** Six builds of each commit, one in each of six series. */
export function madeUpBuilds(commits: { commit: string; date: string }[], seed: number): Build[] {
  const noise = seededNoise(seed);
  return commits.flatMap(({ commit, date }, index) =>
    SERIES.map(({ seconds, ...traits }) => {
      const progress = index / commits.length;
      const expo = traits.app === 'expo';
      const modules = Math.round(
        (expo ? 1900 : 2150) + progress * (expo ? 140 : 90) + (traits.platform === 'ios' ? 0 : 12),
      );
      const durationMs = Math.round(seconds * 1000 * (1 + progress * 0.03) * Math.exp(NOISE * noise.normal()));
      const hitRate = traits.cache === 'cold' ? 0 : Number((0.995 - 0.06 * noise.uniform()).toFixed(3));
      const hits = Math.round(modules * hitRate);
      const local = { name: 'FileStore', lookups: modules, hits: traits.variant ? 0 : hits };
      return newBuild({
        ...traits,
        source: 'measure',
        command: expo ? 'expo export' : 'react-native bundle',
        timer: 'bundler',
        runner: 'Made-up runner',
        dev: false,
        commit,
        committedAt: date,
        ok: true,
        durationMs,
        graphMs: Math.round(durationMs * (traits.cache === 'cold' ? 0.82 : 0.35)),
        fileMapMs: Math.round(1800 * Math.exp(NOISE * noise.normal())),
        modules,
        bytes: modules * (expo ? 2310 : 2380),
        hitRate,
        cacheStores: traits.variant ? [local, { name: 'HttpStore', lookups: modules, hits }] : [local],
      });
    }),
  );
}
