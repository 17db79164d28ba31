import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { formatDate, formatNumber, shortCommit } from '@/app/_ui/format';
import { commitPath } from '@/app/_ui/paths';
import { Table, Td, Th } from '@/app/_ui/table';
import { formatDuration } from '@/lib/reports/units';
import type { ChartData, Measure } from './chart-data';
import { APP_NAMES, BANDS, MEASURE_NAMES } from './chart-looks';
import { stopsOf, timingAt } from './stops';

export function ChartTable({ slug, data, measure }: { slug: string; data: ChartData; measure: Measure }): ReactNode {
  return (
    <Table label={`${MEASURE_NAMES[measure]} by status at each point`}>
      <thead>
        <tr>
          <Th>Date</Th>
          <Th>Commit</Th>
          {BANDS[measure].map(({ label }) => (
            <Th key={label} numeric>
              {label}
            </Th>
          ))}
          {data.bundles.map(({ key, app }) => (
            <Th key={key} numeric>
              {APP_NAMES[app]} bundle
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {stopsOf(data)
          .reverse()
          .map(({ time, commit, point }, row) => {
            const state = point ?? data.points.findLast((earlier) => earlier.time <= time);
            return (
              <tr key={row}>
                <Td className="whitespace-nowrap">{formatDate(point?.date ?? time)}</Td>
                <Td className="whitespace-nowrap">
                  {commit && (
                    <Link
                      href={commitPath(slug, commit)}
                      prefetch={false}
                      title={point?.subject}
                      className="link font-mono text-xs"
                    >
                      {shortCommit(commit)}
                    </Link>
                  )}{' '}
                  {point?.backwards && <Badge tone="danger">Step back</Badge>}
                  {point?.rulesChanged && <Badge>Rules changed</Badge>}
                </Td>
                {BANDS[measure].map(({ label }, index) => (
                  <Td key={label} numeric>
                    {state && formatNumber(state[measure][index]!)}
                  </Td>
                ))}
                {data.bundles.map((bundle) => {
                  const timing = timingAt(bundle, time);
                  return (
                    <Td key={bundle.key} numeric>
                      {timing && formatDuration(timing.median)}
                    </Td>
                  );
                })}
              </tr>
            );
          })}
      </tbody>
    </Table>
  );
}
