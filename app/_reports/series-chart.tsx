'use client';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { Area, CartesianGrid, ComposedChart, Line, ReferenceArea, Tooltip, XAxis, YAxis } from 'recharts';
import { AXIS, ChartFrame, GRID } from '@/app/_ui/chart-frame';
import { formatDate } from '@/app/_ui/format';
import type { Metric } from '@/lib/reports/series-points';
import { buildPath } from './build-paths';
import { RowCard, rowsOf, RowTable, type ChartLine, type Row } from './chart-rows';
import { FIGURES } from './figures';
import { LineSwatch } from './series-looks';

interface Props {
  slug: string;
  metric: Metric;
  lines: ChartLine[];
  /** Where regressions began. */
  marks: number[];
  actions: ReactNode;
}

const DOTS_UP_TO = 40;
const HALF_DAY_MS = 43_200_000;

export function SeriesChart({ slug, metric, lines, marks, actions }: Props): ReactNode {
  const router = useRouter();
  const { name, format } = FIGURES[metric];
  const rows = rowsOf(lines);
  const [first = 0, last = 0] = [rows[0]?.time, rows.at(-1)?.time];
  const pad = first === last ? HALF_DAY_MS : 0;
  const ticks = [
    ...new Map(
      [0, 1, 2, 3, 4].map((step) => first + ((last - first) * step) / 4).map((time) => [formatDate(time), time]),
    ).values(),
  ];
  const open = (index: unknown) => {
    const point = index === null ? undefined : rows[Number(index)]?.points.findLast(Boolean);
    if (point) router.push(buildPath(slug, point[4]));
  };

  return (
    <ChartFrame
      title={`${name} by commit`}
      description="The band is the spread of nearby builds. A point opens its build."
      actions={actions}
      table={<RowTable metric={metric} lines={lines} rows={rows} />}
    >
      {rows.length === 0 ? (
        <p className="grid h-64 place-items-center text-center text-muted">
          The chosen series have no figures of this kind on the tracked branch.
        </p>
      ) : (
        <ComposedChart
          responsive
          data={rows}
          title={`${name} by commit`}
          style={{ width: '100%', height: 256, cursor: 'pointer' }}
          margin={{ top: 8, right: 8 }}
          onClick={(state) => open(state.activeTooltipIndex)}
        >
          <CartesianGrid {...GRID} />
          <XAxis
            {...AXIS}
            dataKey="time"
            type="number"
            domain={[first - pad, last + pad]}
            ticks={ticks}
            interval="preserveStartEnd"
            tickFormatter={(time: number) => formatDate(time)}
          />
          <YAxis
            {...AXIS}
            width={64}
            domain={[0, metric === 'hitRate' ? 1 : 'auto']}
            tickFormatter={(value: number) => (value === 0 ? '0' : format(value).replace(/\.0+ /, ' '))}
          />
          {marks.map((time) => (
            <ReferenceArea key={time} x1={time} x2={last} fill="var(--color-warning)" fillOpacity={0.07} />
          ))}
          {lines.map(({ color }, index) => (
            <Area
              key={index}
              dataKey={(row: Row) => row.points[index]?.slice(2, 4) ?? null}
              connectNulls
              stroke="none"
              fill={color}
              fillOpacity={0.14}
              activeDot={false}
              isAnimationActive={false}
            />
          ))}
          {lines.map(({ color, dash, points }, index) => (
            <Line
              key={index}
              dataKey={(row: Row) => row.points[index]?.[1] ?? null}
              connectNulls
              stroke={color}
              strokeWidth={1.5}
              strokeDasharray={dash}
              dot={points.length <= DOTS_UP_TO && { r: 2, fill: color, strokeDasharray: 'none' }}
              isAnimationActive={false}
            />
          ))}
          <Tooltip
            isAnimationActive={false}
            cursor={{ stroke: 'var(--color-line-strong)' }}
            content={({ payload }) => <RowCard metric={metric} lines={lines} row={payload?.[0]?.payload} />}
          />
        </ComposedChart>
      )}
      <ul className="mt-2 flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted *:flex *:items-center *:gap-1.5">
        {lines.map((line, index) => (
          <li key={index}>
            <LineSwatch {...line} />
            {line.name}
          </li>
        ))}
        {marks.length > 0 && (
          <li>
            <span aria-hidden className="size-2.5 rounded-xs bg-warning/25" />
            Since a regression
          </li>
        )}
      </ul>
    </ChartFrame>
  );
}
