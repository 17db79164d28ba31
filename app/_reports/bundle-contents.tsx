import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { Swatch } from '@/app/_ui/chart-frame';
import { formatNumber } from '@/app/_ui/format';
import { Table, Td, Th } from '@/app/_ui/table';
import type { BuildDetail, PackageWeight } from '@/lib/reports/schema';
import { GROUP_NAMES, type Group } from '@/lib/reports/traits';
import { formatBytes } from '@/lib/reports/units';
import { figureText } from './figures';
import { importersOf, targetName } from './landing-list';
import { PackageName } from './package-name';
import { tint, Treemap } from './treemap';

interface Props {
  slug: string;
  detail: BuildDetail;
  tracked: string[];
}

const LISTED = 100;
const COLORS: Record<Group, string> = {
  app: tint('no-equivalent'),
  source: tint('shimmed'),
  prebuilt: tint('migrated'),
  unsorted: tint('muted'),
};

export function BundleContents({ slug, detail: { groups, packages, imports }, tracked }: Props): ReactNode {
  const notable = imports
    .filter((landing) => tracked.includes(landing.package) || landing.target.kind !== 'package')
    .slice(0, LISTED);
  return (
    <>
      <Card
        title="What is in the bundle"
        description="Sizes are of each module's JavaScript, before any bytecode is made."
      >
        <Treemap
          label="Packages by size"
          tiles={packages.map(({ name, bytes, group }) => ({ name, bytes, color: COLORS[group] }))}
          legend={groups.map(({ group }) => ({ label: GROUP_NAMES[group], color: COLORS[group] }))}
        />
      </Card>
      <Card title="By group" flush>
        <Weights
          label="Group"
          rows={groups.map((group) => ({ ...group, name: GROUP_NAMES[group.group] }))}
          name={({ name }) => name}
        />
      </Card>
      {notable.length > 0 && (
        <Card title="Where imports landed" description="Tracked packages, and any import that was redirected." flush>
          <Table label="Imports" className="max-h-112">
            <thead>
              <tr>
                <Th>Import</Th>
                <Th>Landed on</Th>
                <Th>From</Th>
              </tr>
            </thead>
            <tbody>
              {notable.map((landing, index) => (
                <tr key={index} className="*:min-w-48 *:wrap-anywhere">
                  <Td>
                    <PackageName slug={slug} name={landing.package} tracked={tracked} />
                    {landing.specifier.slice(landing.package.length)}
                  </Td>
                  <Td>
                    <code>{targetName(landing)}</code>
                  </Td>
                  <Td className="text-muted">
                    <code>{importersOf(landing)}</code>
                  </Td>
                </tr>
              ))}
            </tbody>
          </Table>
        </Card>
      )}
      <Card
        title="By package"
        description={packages.length > LISTED && `The largest ${LISTED} of ${formatNumber(packages.length)}.`}
        flush
      >
        <Weights
          label="Package"
          rows={packages.slice(0, LISTED)}
          name={({ name }) => <PackageName slug={slug} name={name} tracked={tracked} />}
        />
      </Card>
    </>
  );
}

function Weights({
  label,
  rows,
  name,
}: {
  label: string;
  rows: PackageWeight[];
  name(row: PackageWeight): ReactNode;
}): ReactNode {
  return (
    <Table label={`Weight by ${label.toLowerCase()}`} className="max-h-112">
      <thead>
        <tr>
          <Th>{label}</Th>
          <Th numeric>Size</Th>
          <Th numeric>Modules</Th>
          <Th numeric>Transform time</Th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.name}>
            <Td className="min-w-48 wrap-anywhere sm:w-1/2">
              <span className="mr-2">
                <Swatch color={COLORS[row.group]} />
              </span>
              {name(row)}
            </Td>
            <Td numeric>{formatBytes(row.bytes)}</Td>
            <Td numeric>{formatNumber(row.modules)}</Td>
            <Td numeric>{figureText('durationMs', row.transformMs)}</Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
