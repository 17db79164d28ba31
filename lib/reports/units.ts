export function formatDuration(ms: number): string {
  if (Math.abs(ms) < 999.5) return `${Math.round(ms)} ms`;
  if (Math.abs(ms) < 99_950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(Math.abs(ms) / 1000);
  return `${ms < 0 ? '-' : ''}${Math.floor(seconds / 60)} min ${seconds % 60} s`;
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
