import type { Platform } from '@/lib/status/status';

/** " on iOS", " on Android", or nothing when it holds on both. */
export function onPlatforms(platforms: readonly Platform[]): string {
  return platforms.length === 1 ? ` on ${platforms[0] === 'ios' ? 'iOS' : 'Android'}` : '';
}

/** Merges items that differ only by platform. */
export function acrossPlatforms<T extends { platform: Platform }>(
  items: readonly T[],
  keyOf: (item: T) => unknown,
): (T & { platforms: Platform[] })[] {
  const merged = new Map<string, T & { platforms: Platform[] }>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    const platforms = new Set([...(merged.get(key)?.platforms ?? []), item.platform]);
    merged.set(key, { ...(merged.get(key) ?? item), platforms: [...platforms] });
  }
  return [...merged.values()];
}
