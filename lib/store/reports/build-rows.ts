import { createHash } from 'node:crypto';
import { importedPackage } from '@/lib/reports/package-name';
import type { Build } from '@/lib/reports/schema';
import { seriesKey } from '@/lib/reports/traits';

const DAY_MS = 86_400_000;

/**
 * Names each build by its figures and labels, however its file was encoded or sent. Like builds in one upload are
 * numbered, so that all are kept and a retry still finds each.
 */
export function fingerprintsOf(builds: Build[]): string[] {
  const repeats = new Map<string, number>();
  return builds.map((build) => {
    const { commit, run, measuredAt, ok, durationMs, modules, bytes, unresolved } = build;
    const facts = JSON.stringify([
      seriesKey(build),
      commit,
      run,
      measuredAt,
      ok,
      durationMs,
      modules,
      bytes,
      unresolved?.specifier,
    ]);
    const repeat = repeats.get(facts) ?? 0;
    repeats.set(facts, repeat + 1);
    return createHash('sha256').update(`${facts}${repeat}`).digest('base64url').slice(0, 22);
  });
}

export function columnsOf(build: Build, now: number): Record<string, unknown> {
  const { source, commit, branch, run, ok, durationMs, graphMs, fileMapMs, modules, bytes, hitRate, unresolved } =
    build;
  const dated = Date.parse(build.committedAt ?? build.measuredAt ?? '');
  const isEvidence = build.app === 'expo' && ok && !build.dev && build.packages.length > 0;
  return {
    ...{ source, commit, run, ok, durationMs, graphMs, fileMapMs, modules, bytes, hitRate },
    branch: branch?.replace(/^refs\/heads\//, '') ?? null,
    // A build dated in the future would stay the newest for good.
    at: dated >= 0 && dated < now + DAY_MS ? dated : now,
    unresolved: unresolved?.specifier ?? null,
    missing: unresolved && importedPackage(unresolved.specifier),
    importer: unresolved?.importer ?? null,
    evidenceFor: isEvidence ? build.platform : null,
    detailed: build.packages.length > 0,
  };
}

/** Null when there is nothing to keep. */
export function detailOf({ cacheStores, groups, packages, imports }: Build): string | null {
  const lists = { cacheStores, groups, packages, imports };
  return Object.values(lists).some((list) => list.length > 0) ? JSON.stringify(lists) : null;
}
