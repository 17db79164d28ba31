import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/app/_ui/badge';
import { Card } from '@/app/_ui/card';
import { CodeBlock } from '@/app/_ui/code-block';
import { Pagination } from '@/app/_ui/pagination';
import { pageOf, type SearchParams } from '@/app/_ui/query';
import { SourceLink } from '@/app/_ui/source-link';
import { Table, Td, Th } from '@/app/_ui/table';
import type { RepoLink } from '@/app/_ui/web-links';
import { readyShimFor } from '@/lib/catalog/ready-shims';
import type { Member } from '@/lib/contract/schema';
import type { TrackedPackage } from '@/lib/scan/schema';

const PAGE_SIZE = 15;
const MOST_SITES = 10;

/** In the order that they are listed. */
const STATES: Record<Member['state'], { label: string; tone: Tone }> = {
  missing: { label: 'Missing', tone: 'danger' },
  'no-op': { label: 'Does nothing', tone: 'warning' },
  guarded: { label: 'Absent, but checked for', tone: 'warning' },
  unknown: { label: 'Unknown', tone: 'neutral' },
  needed: { label: 'Needed', tone: 'neutral' },
  provided: { label: 'Provided', tone: 'success' },
};

function Sites({ sites, repo }: Pick<Member, 'sites'> & { repo: RepoLink }): ReactNode {
  const [first, ...others] = sites.slice(0, MOST_SITES).map((site, index) => (
    <div key={index}>
      <SourceLink repo={repo} {...site} />
    </div>
  ));
  return (
    <>
      {first}
      {others.length > 0 && (
        <details className="text-xs leading-6 text-muted">
          <summary className="w-fit rounded-sm">{sites.length - 1} more</summary>
          {others}
          {sites.length > MOST_SITES && `and ${sites.length - MOST_SITES} others`}
        </details>
      )}
    </>
  );
}

interface MembersCardProps {
  tracked: TrackedPackage;
  repo: RepoLink;
  page: SearchParams[string];
  hrefFor: (page: number) => string;
}

export function MembersCard({
  tracked: { name, kind, status, members, redirects },
  repo,
  page,
  hrefFor,
}: MembersCardProps): ReactNode {
  if (members.length === 0) return null;
  const order = Object.keys(STATES);
  const { items, ...paging } = pageOf(
    members.toSorted((a, b) => order.indexOf(a.state) - order.indexOf(b.state)),
    page,
    PAGE_SIZE,
  );
  const hasShim = members.some(({ state }) => state !== 'needed');
  // The name may come from an upload, and goes into a command only if it is a plain npm name.
  const canStartShim =
    redirects.length === 0 && kind === 'package' && status !== 'compatible' && /^[@\w][\w./-]*$/.test(name);
  return (
    <Card
      id="members"
      title={status === 'compatible' ? 'Members in use' : 'Members a shim must provide'}
      description="The exports and members that its callers use"
      flush
    >
      <Table label="Members">
        <thead className="max-sm:sr-only">
          <tr>
            <Th>Member</Th>
            {hasShim && <Th>In the shim</Th>}
            <Th>Used at</Th>
          </tr>
        </thead>
        <tbody>
          {items.map(({ specifier, path, state, sites }, index) => (
            <tr key={index} className="align-baseline max-sm:grid max-sm:gap-1 max-sm:py-2 max-sm:*:px-4 max-sm:*:py-0">
              <Td className="sm:min-w-36">
                <code className="font-semibold wrap-anywhere">{path.join('.') || '(the whole module)'}</code>
                {specifier !== name && <code className="block wrap-anywhere text-muted">{specifier}</code>}
              </Td>
              {hasShim && (
                <Td>
                  <Badge tone={STATES[state].tone}>{STATES[state].label}</Badge>
                </Td>
              )}
              <Td className="sm:w-3/5 sm:min-w-44">
                <Sites sites={sites} repo={repo} />
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
      <Pagination {...paging} label="Pages of members" hrefFor={(to) => `${hrefFor(to)}#members`} />
      {canStartShim && (
        <div className="grid gap-2 border-t p-4">
          <p className="text-muted">
            For a typed skeleton with exactly these members, and the config lines that make it take effect:
          </p>
          <CodeBlock code={`shimboard shim ${name}${readyShimFor(name) ? ' --skeleton' : ''}`} label="command" />
        </div>
      )}
    </Card>
  );
}
