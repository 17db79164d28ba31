import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { Table, Td, Th } from '@/app/_ui/table';
import { GROUP_NAMES, GROUPS } from '@/lib/reports/traits';
import { formatBytes, formatDuration, formatPercent } from '@/lib/reports/units';
import { FIGURE_KEYS, FIGURES, signed } from './figures';
import type { Side } from './sides';

interface Row {
  name: string;
  format(value: number): string;
  valueOf(side: Side): number | null | undefined;
}

const ROWS: Row[] = [
  ...FIGURE_KEYS.map((figure) => ({ ...FIGURES[figure], valueOf: (side: Side) => side.figures[figure] })),
  ...GROUPS.flatMap((group) => {
    const weightOf = ({ build }: Side) => build.groups.find((weight) => weight.group === group);
    return [
      { name: `${GROUP_NAMES[group]}: size`, format: formatBytes, valueOf: (side: Side) => weightOf(side)?.bytes },
      {
        name: `${GROUP_NAMES[group]}: transform time`,
        format: formatDuration,
        valueOf: (side: Side) => weightOf(side)?.transformMs,
      },
    ];
  }),
];

export function FigureComparison({ a, b }: { a: Side; b: Side }): ReactNode {
  const medians = a.count > 1 || b.count > 1;
  return (
    <Card
      title="Figures"
      description={
        medians &&
        `Medians of the last ${a.count} builds of A and ${b.count} of B. Groups and packages are of the newest.`
      }
      flush
    >
      <Table label="Figures">
        <thead>
          <tr>
            <Th>Figure</Th>
            <Th numeric>A</Th>
            <Th numeric>B</Th>
            <Th numeric>Change</Th>
          </tr>
        </thead>
        <tbody>
          {ROWS.map(({ name, format, valueOf }) => {
            const [before = null, after = null] = [valueOf(a), valueOf(b)];
            if (before === null && after === null) return null;
            const both = before !== null && after !== null;
            return (
              <tr key={name}>
                <Td className="min-w-32">{name}</Td>
                <Td numeric>{before === null ? '–' : format(before)}</Td>
                <Td numeric>{after === null ? '–' : format(after)}</Td>
                <Td numeric className="font-medium">
                  {both ? signed(after - before, format) : '–'}
                  <span className="inline-block w-14 font-normal text-muted max-sm:hidden">
                    {both && before > 0 && format !== formatPercent && signed(after / before - 1, formatPercent)}
                  </span>
                </Td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </Card>
  );
}
