import type { Platform } from '@/lib/status/status';

/** One of the four production bundles that a file can be built for. */
export interface Bundle {
  cli: 'expo' | 'react-native';
  platform: Platform;
  /** Its place in a set of bundles, which is a bit mask. */
  bit: number;
}

export const BUNDLES: readonly Bundle[] = [
  { cli: 'expo', platform: 'ios', bit: 1 },
  { cli: 'expo', platform: 'android', bit: 2 },
  { cli: 'react-native', platform: 'ios', bit: 4 },
  { cli: 'react-native', platform: 'android', bit: 8 },
];

export const EVERY_BUNDLE = 15;

export function bundleBit(cli: Bundle['cli'], platform: Platform): number {
  return (platform === 'ios' ? 1 : 2) << (cli === 'expo' ? 0 : 2);
}
