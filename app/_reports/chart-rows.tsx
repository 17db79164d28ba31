// The Builds chart's data, a row for each commit, and the two ways in which rows are shown as text.
import type { ReactNode } from 'react';
import { formatDate } from '@/app/_ui/format';
import { Table, Td, Th } from '@/app/_ui/table';
import type { Metric } from '@/lib/reports/series-points';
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

export interface Row {
  time: number;
  /** By line. */
  points: (ChartPoint | undefined)[];
}

interface Props {
  metric: Metric;
  lines: ChartLine[];
}

const commitOf = (row: Row) => row.points.find(Boolean)?.[5];

export function rowsOf(lines: ChartLine[]): Row[] {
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

export function RowTable({ metric, lines, rows }: Props & { rows: Row[] }): ReactNode {
  const { name, format } = FIGURES[metric];
  return (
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
}

export function RowCard({ metric, lines, row }: Props & { row: Row | undefined }): ReactNode {
  const { format } = FIGURES[metric];
  if (!row) return null;
  return (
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
}
