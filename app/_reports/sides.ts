import type { FullBuild, StoredBuild } from '@/lib/reports/api-schema';
import { typicalFigures } from '@/lib/reports/series-points';
import { findBuild, recentBuilds, withDetail } from '@/lib/store/reports/builds';
import { TYPICAL_OF } from '@/lib/store/reports/series';
import { numberIn } from './build-paths';
import { FIGURE_KEYS, type Figure } from './figures';

/** One half of a comparison: a build, or the recent builds of a series. */
export interface Side {
  key: string;
  count: number;
  figures: Record<Figure, number | null>;
  /** The newest of its builds whose packages are known, or else the newest. */
  build: FullBuild;
}

export async function loadSide(projectId: number, key: string): Promise<Side | null> {
  const id = numberIn(key.replace(/^s/, ''));
  if (id === null) return null;
  const single = key.startsWith('s') ? undefined : await findBuild(projectId, id);
  const builds: StoredBuild[] =
    single === undefined ? await recentBuilds(projectId, id, TYPICAL_OF) : single ? [single] : [];
  if (!builds[0]) return null;
  const build = single ?? (await withDetail(builds.find(({ detailed }) => detailed) ?? builds[0]));
  return { key, count: builds.length, figures: typicalFigures(builds, FIGURE_KEYS), build };
}
