/** Never in minutes, so that a column or an axis keeps one unit. */
export function formatDuration(ms: number): string {
  if (Math.abs(ms) < 999.5) return `${Math.round(ms)} ms`;
  if (Math.abs(ms) < 99_950) return `${(ms / 1000).toFixed(1)} s`;
  return `${formatCount(ms / 1000)} s`;
}

/** In powers of 1,000, as Expo prints them. */
export function formatBytes(bytes: number): string {
  if (Math.abs(bytes) < 1000) return `${Math.round(bytes)} B`;
  return Math.abs(bytes) < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;
}

export function formatCount(count: number): string {
  return Math.round(count).toLocaleString('en');
}

export function formatPercent(ratio: number): string {
  return `${Math.round(ratio * 100)}%`;
}
