import type { Traits } from './traits';

export interface Series extends Traits {
  id: number;
  total: number;
  failed: number;
  /** The time of its newest charted build; null when it has none. */
  lastAt: number | null;
}

const FRESH_MS = 30 * 86_400_000;

/** How much a difference in each trait spoils a comparison. */
const PENALTIES = { platform: 32, cache: 16, dev: 8, timer: 4, runner: 2, variant: 2 } as const;

/** The traits, other than the app and its command, in which two series differ. */
export function differences(a: Traits, b: Traits): (keyof typeof PENALTIES)[] {
  return (Object.keys(PENALTIES) as (keyof typeof PENALTIES)[]).filter((trait) => a[trait] !== b[trait]);
}

/** The legacy and the Expo series that are most alike, or else the one series that says most. */
export function headlineSeries(all: Series[]): Series[] {
  const timed = all.filter((series) => series.lastAt !== null && series.timer !== 'none');
  const newest = Math.max(...timed.map((series) => series.lastAt!));
  // Lower is better: current, then a production build of an app with no experiment, then cold, then long.
  const rank = (series: Series) =>
    (series.lastAt! < newest - FRESH_MS ? 20 : 0) +
    (series.dev ? 6 : 0) +
    (series.variant ? 3 : 0) +
    (series.platform === 'ios' ? 0 : series.platform === 'android' ? 0.2 : 3) +
    (series.cache === 'cold' ? 0 : 1) +
    8 / (series.total - series.failed);
  const ranked = timed.toSorted((a, b) => rank(a) - rank(b) || a.id - b.id);
  const pairs = ranked
    .filter((series) => series.app === 'legacy')
    .flatMap((legacy) => ranked.filter((series) => series.app === 'expo').map((expo) => [legacy, expo] as const));
  const cost = ([legacy, expo]: readonly [Series, Series]) =>
    rank(legacy) + rank(expo) + differences(legacy, expo).reduce((sum, trait) => sum + PENALTIES[trait], 0);
  return [...(pairs.sort((a, b) => cost(a) - cost(b))[0] ?? ranked.slice(0, 1))];
}
