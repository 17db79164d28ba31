import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { SourceLink } from '@/app/_ui/source-link';
import { Table, Td, Th } from '@/app/_ui/table';
import { PackageName, Remark, SectionCard, type NativeContext } from './section';

export function PatchesSection({ context }: { context: NativeContext }): ReactNode {
  const { patches } = context.report;
  return (
    <SectionCard
      id="patches"
      title="Patches to native packages"
      description="They survive prebuild, and each has to be redone when its package is upgraded."
      context={context}
      codes={/^patch-left-behind$/}
    >
      {patches.length === 0 ? (
        <Remark text="No native package is patched." />
      ) : (
        <Table label="Patches">
          <thead>
            <tr>
              <Th>Package</Th>
              <Th className="max-md:hidden">Changes</Th>
              <Th>Patch</Th>
            </tr>
          </thead>
          <tbody>
            {patches.map(({ file, package: name, changesNativeCode, leftBehind }) => (
              <tr key={file}>
                <Td className="space-x-2">
                  <PackageName name={name} context={context} />
                  {leftBehind && <Badge tone="warning">Legacy app only</Badge>}
                </Td>
                <Td className="whitespace-nowrap text-muted max-md:hidden">
                  {changesNativeCode ? 'Native code' : 'JavaScript only'}
                </Td>
                <Td>
                  <SourceLink repo={context.repo} file={file} />
                </Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </SectionCard>
  );
}
