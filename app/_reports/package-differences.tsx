import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Card } from '@/app/_ui/card';
import { formatNumber } from '@/app/_ui/format';
import { Table, Td, Th } from '@/app/_ui/table';
import type { PackageDifference } from '@/lib/reports/compare';
import { formatBytes, formatDuration } from '@/lib/reports/units';
import { figureText, signed } from './figures';
import { PackageName } from './package-name';
import { tint, Treemap } from './treemap';

const LISTED = 100;
/** A smaller change is drawn as none. */
const NOTABLE = 0.01;
const LOOKS = {
  added: { label: 'Only in B', color: tint('blocked') },
  larger: { label: 'Larger in B', color: tint('no-equivalent') },
  same: { label: 'About the same', color: tint('muted') },
  smaller: { label: 'Smaller in B', color: tint('shimmed') },
  removed: { label: 'Only in A', color: tint('migrated') },
};

function changeOf({ before, after, bytes }: PackageDifference): keyof typeof LOOKS {
  if (!before || !after) return before ? 'removed' : 'added';
  return Math.abs(bytes) <= before.bytes * NOTABLE ? 'same' : bytes > 0 ? 'larger' : 'smaller';
}

export function PackageDifferences({
  slug,
  differences,
  tracked,
}: {
  slug: string;
  differences: PackageDifference[];
  tracked: string[];
}): ReactNode {
  const tiles = differences.map((difference) => {
    const change = changeOf(difference);
    const note =
      change === 'same'
        ? undefined
        : change === 'added'
          ? 'added'
          : change === 'removed'
            ? 'removed'
            : signed(difference.bytes, formatBytes);
    return {
      name: difference.name,
      bytes: (difference.after ?? difference.before)!.bytes,
      color: LOOKS[change].color,
      note,
    };
  });
  return (
    <>
      <Card title="Packages by size">
        <Treemap label="Packages by size, coloured by their change" tiles={tiles} legend={Object.values(LOOKS)} />
      </Card>
      <Card
        title="Differences by package"
        description={differences.length > LISTED && `The largest ${LISTED} of ${formatNumber(differences.length)}.`}
        flush
      >
        <Table label="Differences by package" className="max-h-140">
          <thead>
            <tr>
              <Th>Package</Th>
              <Th numeric>Change</Th>
              <Th numeric>Size in A</Th>
              <Th numeric>Size in B</Th>
              <Th numeric>Change in transform time</Th>
            </tr>
          </thead>
          <tbody>
            {differences.slice(0, LISTED).map(({ name, before, after, bytes, transformMs }) => (
              <tr key={name}>
                <Td className="min-w-48 wrap-anywhere">
                  <PackageName slug={slug} name={name} tracked={tracked} />{' '}
                  {!(before && after) && <Badge>{before ? 'Removed' : 'Added'}</Badge>}
                </Td>
                <Td numeric className="font-medium">
                  {signed(bytes, formatBytes)}
                </Td>
                <Td numeric>{figureText('bytes', before?.bytes)}</Td>
                <Td numeric>{figureText('bytes', after?.bytes)}</Td>
                <Td numeric>{transformMs === null ? '–' : signed(transformMs, formatDuration)}</Td>
              </tr>
            ))}
          </tbody>
        </Table>
      </Card>
    </>
  );
}
