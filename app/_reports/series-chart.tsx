'use client';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { Area, CartesianGrid, ComposedChart, Line, ReferenceArea, Tooltip, XAxis, YAxis } from 'recharts';
import { AXIS, ChartFrame, GRID } from '@/app/_ui/chart-frame';
import { formatDate } from '@/app/_ui/format';
import { Table, Td, Th } from '@/app/_ui/table';
import type { Metric } from '@/lib/reports/series-points';
import { buildPath } from './build-paths';
import { FIGURES } from './figures';
import { LineSwatch, type Look } from './series-looks';

/** A tuple, since a page carries more than a thousand. */
export type ChartPoint = [
  time: number,
  median: number,
  low: number,
  high: number,
  buildId: number,
  commit: string | null,
];

export interface ChartLine extends Look {
  name: string;
  points: ChartPoint[];
}

interface Props {
  slug: string;
  metric: Metric;
  lines: ChartLine[];
  /** Where regressions began. */
  marks: number[];
  actions: ReactNode;
}

interface Row {
  time: number;
  /** By line. */
  points: (ChartPoint | undefined)[];
}

const DOTS_UP_TO = 40;
const HALF_DAY_MS = 43_200_000;

function rowsOf(lines: ChartLine[]): Row[] {
  const rows = new Map<string, Row>();
  lines.forEach(({ points }, line) => {
    for (const point of points) {
      const key = `${point[0]} ${point[5]}`;
      if (!rows.has(key)) rows.set(key, { time: point[0], points: [] });
      rows.get(key)!.points[line] = point;
    }
  });
  return [...rows.values()].sort((a, b) => a.time - b.time);
}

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
  const commitOf = (row: Row) => row.points.find(Boolean)?.[5];
  const open = (index: unknown) => {
    const point = index === null ? undefined : rows[Number(index)]?.points.findLast(Boolean);
    if (point) router.push(buildPath(slug, point[4]));
  };

  const table = (
    <Table label={`${name} by commit`}>
      <thead>
        <tr>
          <Th>Date</Th>
          <Th>Commit</Th>
          {lines.map((line, index) => (
            <Th key={index} numeric>
              {line.name}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.toReversed().map((row, position) => (
          <tr key={position}>
            <Td className="whitespace-nowrap">{formatDate(row.time)}</Td>
            <Td>
              <code>{commitOf(row)}</code>
            </Td>
            {lines.map((_, index) => (
              <Td key={index} numeric>
                {row.points[index] ? format(row.points[index][1]) : '–'}
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );

  const tip = (row: Row | undefined) =>
    row && (
      <div className="popover grid gap-1 px-3 py-2 text-xs">
        <p className="font-medium">
          {formatDate(row.time)} <code className="text-muted">{commitOf(row)}</code>
        </p>
        {lines.map((line, index) => {
          const [, median, low = 0, high = 0] = row.points[index] ?? [];
          return (
            median !== undefined && (
              <p key={index} className="flex items-center gap-2">
                <LineSwatch {...line} />
                <span className="mr-auto pr-2">{line.name}</span>
                <span className="font-medium tabular-nums">{format(median)}</span>
                {low < high && (
                  <span className="text-muted tabular-nums max-sm:hidden">
                    {format(low)} to {format(high)}
                  </span>
                )}
              </p>
            )
          );
        })}
      </div>
    );

  return (
    <ChartFrame
      title={`${name} by commit`}
      description="The band is the spread of nearby builds. A point opens its build."
      actions={actions}
      table={table}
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
            tickFormatter={(value: number) => (value === 0 ? '0' : format(value))}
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
            content={({ payload }) => tip(payload?.[0]?.payload)}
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
