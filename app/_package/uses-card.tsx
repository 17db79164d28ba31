import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/app/_ui/badge';
import { Card } from '@/app/_ui/card';
import { Pagination } from '@/app/_ui/pagination';
import { pageOf, type SearchParams } from '@/app/_ui/query';
import { SourceLink } from '@/app/_ui/source-link';
import { Table, Td, Th } from '@/app/_ui/table';
import type { RepoLink } from '@/app/_ui/web-links';
import { counted } from '@/lib/input/wording';
import type { Target, TrackedPackage, Use } from '@/lib/scan/schema';

const PAGE_SIZE = 40;

const TARGETS: Record<Target['kind'], { label: string; tone: Tone }> = {
  shim: { label: 'Shim', tone: 'info' },
  package: { label: 'Package', tone: 'neutral' },
  empty: { label: 'Empty module', tone: 'warning' },
  unresolved: { label: 'Does not resolve', tone: 'danger' },
  unknown: { label: 'Unknown', tone: 'warning' },
};

function Landing({ target, redirected }: { target: Target | null; redirected: boolean }): ReactNode {
  if (!target) return <span className="text-xs text-muted">Not loaded: the Expo app never reaches this file</span>;
  const { label, tone } =
    redirected && target.kind === 'package'
      ? ({ label: 'Real package', tone: 'danger' } as const)
      : TARGETS[target.kind];
  return (
    <span className="flex items-baseline gap-2">
      <Badge tone={tone}>{label}</Badge>
      {'path' in target && <code className="wrap-anywhere text-muted">{target.path}</code>}
    </span>
  );
}

function Landings({ use: { ios, android }, redirected }: { use: Use; redirected: boolean }): ReactNode {
  if (JSON.stringify(ios) === JSON.stringify(android)) return <Landing target={ios} redirected={redirected} />;
  return (
    <div className="grid grid-cols-[auto_1fr] items-baseline gap-x-2 gap-y-1">
      <span className="text-xs font-medium">iOS</span>
      <span>
        <Landing target={ios} redirected={redirected} />
      </span>
      <span className="text-xs font-medium">Android</span>
      <span>
        <Landing target={android} redirected={redirected} />
      </span>
    </div>
  );
}

/** Uses that miss the shim come first, and those that are not loaded last. */
function urgency({ ios, android }: Use): number {
  const rank = (target: Target | null): number =>
    !target ? 0 : target.kind === 'shim' ? 1 : target.kind === 'unresolved' ? 3 : 2;
  return Math.max(rank(ios), rank(android));
}

interface UsesCardProps {
  tracked: TrackedPackage;
  /** False while there is no Expo app for a use to land in. */
  isStarted: boolean;
  repo: RepoLink;
  page: SearchParams[string];
  hrefFor: (page: number) => string;
}

export function UsesCard({
  tracked: { name, uses, redirects, status },
  isStarted,
  repo,
  page,
  hrefFor,
}: UsesCardProps): ReactNode {
  if (uses.length === 0) {
    return (
      <Card title="No uses">
        <p className="text-muted">
          No file imports it in an iOS or Android production bundle.
          {status !== 'migrated' && ' Native code can work with no import, so check before you remove it.'}
        </p>
      </Card>
    );
  }
  const { items, ...paging } = pageOf(
    uses.toSorted((a, b) => urgency(b) - urgency(a)),
    page,
    PAGE_SIZE,
  );
  const files = new Set(uses.map(({ file }) => file)).size;
  const loaded = uses.filter(({ ios, android }) => ios ?? android).length;
  const some = `loads ${loaded === uses.length ? 'all' : loaded || 'none'} of them`;
  const loads = uses.length > 1 ? some : loaded ? 'loads it' : 'does not load it';
  return (
    <Card
      id="uses"
      title={counted(uses.length, 'use')}
      description={`In ${counted(files, 'file')}.${isStarted ? ` The Expo app ${loads}.` : ''}`}
      flush
    >
      <Table label="Uses">
        <thead className={isStarted ? 'max-sm:sr-only' : 'sr-only'}>
          <tr>
            <Th>Import</Th>
            {isStarted && <Th>On iOS and Android it lands on</Th>}
          </tr>
        </thead>
        <tbody>
          {items.map((use, index) => (
            <tr key={index} className="align-baseline max-sm:grid max-sm:gap-1 max-sm:py-2 max-sm:*:px-4 max-sm:*:py-0">
              <Td className="sm:min-w-56">
                <SourceLink repo={repo} file={use.file} line={use.line} />
                {use.specifier !== name && <code className="block wrap-anywhere text-muted">{use.specifier}</code>}
                {use.via && <span className="block text-xs text-muted">through the dependency {use.via}</span>}
              </Td>
              {isStarted && (
                <Td>
                  <Landings use={use} redirected={redirects.length > 0} />
                </Td>
              )}
            </tr>
          ))}
        </tbody>
      </Table>
      <Pagination {...paging} label="Pages of uses" hrefFor={(to) => `${hrefFor(to)}#uses`} />
    </Card>
  );
}
