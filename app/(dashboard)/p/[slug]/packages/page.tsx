import { Package, SearchX } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { ListFilters } from '@/app/_packages/list-filters';
import { arrangePackages, listPath, parseListQuery, searchPackages } from '@/app/_packages/list-query';
import { PackageTable } from '@/app/_packages/package-table';
import { NoScan } from '@/app/_projects/no-scan';
import { currentEngineer } from '@/app/_team/current-engineer';
import { TeamProvider } from '@/app/_team/team-provider';
import { Kbd } from '@/app/_ui/badge';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import { formatNumber } from '@/app/_ui/format';
import { PageHeader } from '@/app/_ui/page-header';
import { Pagination } from '@/app/_ui/pagination';
import { projectPath } from '@/app/_ui/paths';
import { pageOf, type ProjectPageProps } from '@/app/_ui/query';
import { can } from '@/lib/auth/permissions';
import { counted } from '@/lib/input/wording';
import { countStatuses } from '@/lib/status/status';
import { currentPackages } from '@/lib/store/progress/current';
import { listEngineers } from '@/lib/store/team/engineers';

export const metadata: Metadata = { title: 'Packages' };

const PAGE_SIZE = 60;

function NoRows({ slug, tracked, unknownSelf }: { slug: string; tracked: number; unknownSelf: boolean }): ReactNode {
  if (tracked === 0) {
    const description =
      'The scan found no native package outside React Native and Expo. Native shows what else stands before expo prebuild.';
    return (
      <EmptyState icon={Package} title="No package to track" description={description}>
        <ButtonLink href={projectPath(slug, 'native')}>Go to Native</ButtonLink>
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={SearchX}
      title="No package matches"
      description={
        unknownSelf
          ? 'Shimboard does not know which engineer you are yet.'
          : 'Only packages with native code are tracked.'
      }
    >
      {unknownSelf && <ButtonLink href={projectPath(slug, 'team')}>Say so on Team</ButtonLink>}
      <ButtonLink href={projectPath(slug, 'packages')}>Clear filters</ButtonLink>
    </EmptyState>
  );
}

export default async function PackagesPage({ params, searchParams }: ProjectPageProps): Promise<ReactNode> {
  const [{ slug }, search] = await Promise.all([params, searchParams]);
  const { actor, project } = await authorizePage('project:read', slug);
  if (!project.scannedAt) return <NoScan title="Packages" project={project} actor={actor} />;

  const query = parseListQuery(search);
  const [packages, engineers] = await Promise.all([currentPackages(project.id), listEngineers(project.id)]);
  const me = await currentEngineer(slug, engineers, actor);
  const found = searchPackages(packages, query, me?.id);
  const statuses = found.map(({ status }) => status);
  const counts = { ...countStatuses(statuses), ignored: statuses.filter((status) => status === 'ignored').length };
  const matching = arrangePackages(found, query);
  const { items, ...paging } = pageOf(matching, search.page, PAGE_SIZE);
  const canEdit = can(actor, 'team:write');
  const shown = matching.length < packages.length ? `${formatNumber(matching.length)} of ` : '';

  return (
    <TeamProvider slug={slug} engineers={engineers} canEdit={canEdit}>
      <PageHeader
        title="Packages"
        description={<span role="status">{shown + counted(packages.length, 'tracked package')}</span>}
      />
      <ListFilters slug={slug} query={query} counts={counts} engineers={engineers} />
      <Card flush>
        {items.length === 0 ? (
          <NoRows slug={slug} tracked={packages.length} unknownSelf={query.owner === 'me' && !me} />
        ) : (
          <PackageTable
            query={query}
            rows={items}
            matching={matching.map(({ name, plan }) => ({ name, version: plan.version }))}
          />
        )}
        <Pagination {...paging} hrefFor={(page) => listPath(slug, query, page)} />
      </Card>
      <p className="mt-3 flex items-center gap-1.5 text-xs text-muted max-md:hidden">
        <Kbd>J</Kbd> <Kbd>K</Kbd> move · <Kbd>Enter</Kbd> open
        {canEdit && (
          <>
            {' '}
            · <Kbd>X</Kbd> select
          </>
        )}
      </p>
    </TeamProvider>
  );
}
