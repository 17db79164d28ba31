/** In the order that charts stack them. */
export const STATUSES = ['migrated', 'shimmed', 'blocked', 'no-equivalent', 'pending', 'compatible'] as const;
export type Status = (typeof STATUSES)[number];
export type StatusCounts = Record<Status, number>;

export const DECISIONS = ['blocked', 'no-equivalent', 'compatible', 'pending', 'ignore'] as const;
export type Decision = (typeof DECISIONS)[number];

export const PLATFORMS = ['ios', 'android'] as const;
export type Platform = (typeof PLATFORMS)[number];

export function emptyCounts(): StatusCounts {
  return { migrated: 0, shimmed: 0, blocked: 0, 'no-equivalent': 0, pending: 0, compatible: 0 };
}

/** A decision overrides rules 3 to 6. Only code can make a package shimmed or migrated. */
export function effectiveStatus(scanned: Status, decision: Decision | null | undefined): Status | 'ignored' {
  if (!decision || scanned === 'migrated' || scanned === 'shimmed') return scanned;
  return decision === 'ignore' ? 'ignored' : decision;
}

export function countStatuses(statuses: Iterable<Status | 'ignored'>): StatusCounts {
  const counts = emptyCounts();
  for (const status of statuses) if (status !== 'ignored') counts[status] += 1;
  return counts;
}

export interface Progress {
  migrated: number;
  shimmed: number;
  remaining: number;
  /** Tracked packages, less the compatible and the ignored. */
  total: number;
  /** From 0 to 1; null when no package needs work. */
  ratio: number | null;
}

export function progressOf(counts: StatusCounts): Progress {
  const { migrated, shimmed } = counts;
  const remaining = counts.blocked + counts['no-equivalent'] + counts.pending;
  const total = migrated + shimmed + remaining;
  return { migrated, shimmed, remaining, total, ratio: total === 0 ? null : (migrated + shimmed) / total };
}
