import { SETTING_COLORS } from '@/app/_ui/setting-status';
import { STATUS_LOOKS, statusColor } from '@/app/_ui/status';
import { SETTING_STATUS_LABELS, SETTING_STATUSES } from '@/lib/status/settings';
import { STATUSES, type Status } from '@/lib/status/status';
import type { BundleSeries, Measure } from './chart-data';

export const APP_NAMES: Record<BundleSeries['app'], string> = { legacy: 'Legacy', expo: 'Expo' };

/** The two statuses that fill most of a chart are washed out, so that the work done stands out from them. */
const STRENGTH: Partial<Record<Status, number>> = { pending: 55, compatible: 35 };

function areaColor(status: Status): string {
  return `color-mix(in srgb, ${statusColor(status)} ${STRENGTH[status] ?? 90}%, transparent)`;
}

const OF_PACKAGES = STATUSES.map((status) => ({ label: STATUS_LOOKS[status].label, color: areaColor(status) }));

/** What each of a point's numbers stands for, from the bottom up. */
export const BANDS: Record<Measure, { label: string; color: string }[]> = {
  packages: OF_PACKAGES,
  uses: OF_PACKAGES,
  settings: SETTING_STATUSES.map((status) => ({
    label: SETTING_STATUS_LABELS[status],
    color: areaColor(SETTING_COLORS[status]),
  })),
};

export const MEASURE_NAMES: Record<Measure, string> = { packages: 'Packages', uses: 'Uses', settings: 'Settings' };

/** Always in seconds, so that the figures of one axis or range compare at a glance. */
export function seconds(ms: number): string {
  return String(Number((ms / 1000).toFixed(ms < 1000 ? 2 : ms < 20_000 ? 1 : 0)));
}
