import type { StoredBuild } from './api-schema';
import type { Build } from './schema';
import { seriesName } from './traits';
import { formatBytes, formatCount, formatDuration, formatPercent } from './units';

/** One line for a terminal. */
export function describeBuild(build: Build | StoredBuild): string {
  const { ok, durationMs, modules, bytes, hitRate, unresolved, commit } = build;
  const figures = [
    !ok && (unresolved ? `failed, unable to resolve ${unresolved.specifier}` : 'failed'),
    durationMs !== null && formatDuration(durationMs),
    modules !== null && `${formatCount(modules)} ${modules === 1 ? 'module' : 'modules'}`,
    bytes !== null && formatBytes(bytes),
    hitRate !== null && `${formatPercent(hitRate)} from cache`,
  ];
  return `${seriesName(build)}${commit ? ` at ${commit.slice(0, 7)}` : ''}: ${figures.filter(Boolean).join(', ')}`;
}
