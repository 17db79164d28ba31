/** A whole percentage that reads 0 only when nothing is done, and 100 only when all is. */
export function percentOf(ratio: number): number {
  return ratio <= 0 || ratio >= 1 ? Math.round(ratio * 100) : Math.min(99, Math.max(1, Math.round(ratio * 100)));
}
