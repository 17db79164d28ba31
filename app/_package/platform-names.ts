import type { Platform } from '@/lib/status/status';

export function platformNames(platforms: readonly Platform[]): string {
  return platforms.map((platform) => (platform === 'ios' ? 'iOS' : 'Android')).join(' and ');
}
