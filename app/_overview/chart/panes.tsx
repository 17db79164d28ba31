'use client';
import { memo, type ReactNode } from 'react';
import { Area, AreaChart, CartesianGrid, ComposedChart, Line, ReferenceDot, XAxis, YAxis } from 'recharts';
import { AXIS, GRID } from '@/app/_ui/chart-frame';
import { statusColor } from '@/app/_ui/status';
import type { ChartData, Measure } from './chart-data';
import { BANDS, seconds } from './chart-looks';
import { PLOT, timeTicks } from './time-axis';

export const PROGRESS_HEIGHT = 250;
const BUNDLE_HEIGHT = 150;
const STILL = { isAnimationActive: false, activeDot: false } as const;
const CHART = {
  responsive: true,
  accessibilityLayer: false,
  margin: { top: 14, right: PLOT.right, bottom: 6, left: 0 },
};
const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact' });

function TimeAxis({ domain, hide }: Pick<ChartData, 'domain'> & { hide?: boolean }): ReactNode {
  const labels = new Map(timeTicks(domain).map(({ time, label }) => [time, label]));
  return (
    <XAxis
      {...AXIS}
      dataKey="time"
      type="number"
      domain={domain}
      allowDataOverflow
      hide={hide}
      height={20}
      minTickGap={24}
      ticks={[...labels.keys()]}
      tickFormatter={(time: number) => labels.get(time) ?? ''}
    />
  );
}

/** Memoised, like its sibling, so that moving the cursor redraws neither. */
export const ProgressPane = memo(function ProgressPane({ data, measure }: { data: ChartData; measure: Measure }) {
  const { points, domain, bundles } = data;
  const rows = points.map((point) => ({ time: point.time, values: point[measure] }));
  rows.push(...rows.slice(-1).map((last) => ({ ...last, time: domain[1] })));
  return (
    <AreaChart {...CHART} data={rows} style={{ height: PROGRESS_HEIGHT }}>
      <CartesianGrid {...GRID} />
      <TimeAxis domain={domain} hide={bundles.length > 0} />
      <YAxis {...AXIS} width={PLOT.left} allowDecimals={false} tickCount={6} tickFormatter={COMPACT.format} />
      {BANDS[measure].map(({ label, color }, index) => (
        <Area
          {...STILL}
          key={label}
          name={label}
          dataKey={`values.${index}`}
          stackId="statuses"
          type="stepAfter"
          stroke="none"
          fill={color}
          fillOpacity={1}
        />
      ))}
    </AreaChart>
  );
});

export const BundlePane = memo(function BundlePane({ data: { bundles, points, domain } }: { data: ChartData }) {
  return (
    <ComposedChart {...CHART} style={{ height: BUNDLE_HEIGHT }}>
      <CartesianGrid {...GRID} />
      <TimeAxis domain={domain} />
      <YAxis {...AXIS} width={PLOT.left} tickCount={4} tickFormatter={(ms: number) => `${seconds(ms)}s`} />
      {points.map(
        ({ commit, time, changeCount, backwards }) =>
          changeCount > 0 && (
            <ReferenceDot
              key={commit}
              x={time}
              y={0}
              r={backwards ? 3 : 2}
              stroke="none"
              fill={backwards ? statusColor('blocked') : 'var(--color-muted)'}
            />
          ),
      )}
      {bundles.map(({ key, app, points: timings }) => (
        <Area
          {...STILL}
          key={key}
          data={timings.map(({ time, low, high }) => ({ time, spread: [low, high] }))}
          dataKey="spread"
          stroke="none"
          fill={`var(--color-${app})`}
          fillOpacity={0.14}
        />
      ))}
      {bundles.map(({ key, app, points: timings }) => (
        <Line
          {...STILL}
          key={key}
          data={timings}
          dataKey="median"
          stroke={`var(--color-${app})`}
          strokeWidth={1.5}
          strokeDasharray={app === 'legacy' ? '5 2' : undefined}
          dot={timings.length < 12 && { r: 2, fill: `var(--color-${app})`, strokeDasharray: 'none' }}
        />
      ))}
    </ComposedChart>
  );
});
