import { statusColor } from '@/app/_ui/status';
import type { Status } from '@/lib/status/status';
import type { BundleSeries } from './chart-data';

export const APP_NAMES: Record<BundleSeries['app'], string> = { legacy: 'Legacy', expo: 'Expo' };

/** The two statuses that fill most of a chart are washed out, so that the work done stands out from them. */
const STRENGTH: Partial<Record<Status, number>> = { pending: 55, compatible: 35 };

export function areaColor(status: Status): string {
  return `color-mix(in srgb, ${statusColor(status)} ${STRENGTH[status] ?? 90}%, transparent)`;
}

/** Always in seconds, so that the figures of one axis or range compare at a glance. */
export function seconds(ms: number): string {
  return String(Number((ms / 1000).toFixed(ms < 1000 ? 2 : ms < 20_000 ? 1 : 0)));
}
