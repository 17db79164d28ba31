import type { Finding } from '@/lib/status/finding';

const ORDER = ['error', 'warning', 'info'];

/** Errors first, and otherwise in the order given. */
export function bySeverity<Item extends Pick<Finding, 'severity'>>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity));
}
