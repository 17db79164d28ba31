import { Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { UploadCommands } from '@/app/_projects/upload-commands';
import { numberIn } from '@/app/_reports/build-paths';
import { BuildTable } from '@/app/_reports/build-table';
import { RegressionList } from '@/app/_reports/regression-list';
import { SeriesSection } from '@/app/_reports/series-section';
import { UploadDialog } from '@/app/_reports/upload-dialog';
import { UploadList } from '@/app/_reports/upload-list';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import { formatNumber } from '@/app/_ui/format';
import { PageHeader } from '@/app/_ui/page-header';
import { Pagination } from '@/app/_ui/pagination';
import { projectPath } from '@/app/_ui/paths';
import type { ProjectPageProps } from '@/app/_ui/query';
import { LinkTabs } from '@/app/_ui/segmented';
import { Notice } from '@/app/_ui/severity';
import { can } from '@/lib/auth/permissions';
import { importedPackage } from '@/lib/reports/package-name';
import { listBuilds } from '@/lib/store/reports/builds';
import { listRegressions, openRegressions } from '@/lib/store/reports/regressions';
import { listSeries } from '@/lib/store/reports/series';
import { trackedAmong } from '@/lib/store/reports/tracked';
import { listUploads } from '@/lib/store/reports/uploads';

export const metadata = { title: 'Builds' };

const PAGE_SIZE = 15;
const UPLOADS_PAGE_SIZE = 5;
const REGRESSIONS_LISTED = 5;
const KEPT_IN_URL = ['series', 'metric', 'show', 'page', 'uploads'];

export default async function BuildsPage({ params, searchParams }: ProjectPageProps): Promise<ReactNode> {
  const [{ slug }, search] = await Promise.all([params, searchParams]);
  const { actor, project } = await authorizePage('project:read', slug);
  const [page, uploadsPage, failedOnly] = [
    numberIn(search.page) ?? 1,
    numberIn(search.uploads) ?? 1,
    search.show === 'failed',
  ];
  const [series, { total, builds }, uploads, open, regressions] = await Promise.all([
    listSeries(project.id),
    listBuilds(project.id, { page, limit: PAGE_SIZE, ok: failedOnly ? false : undefined }),
    listUploads(project.id, { page: uploadsPage, limit: UPLOADS_PAGE_SIZE }),
    openRegressions(project.id, REGRESSIONS_LISTED),
    listRegressions(project.id, { limit: 2 * REGRESSIONS_LISTED }),
  ]);
  const tracked = await trackedAmong(
    project.id,
    builds.map(({ unresolved }) => unresolved && importedPackage(unresolved.specifier)),
  );
  const earlier = regressions
    .filter(({ buildId }) => !open.some((one) => one.buildId === buildId))
    .slice(0, REGRESSIONS_LISTED);

  const current = Object.fromEntries(
    KEPT_IN_URL.map((key) => [key, typeof search[key] === 'string' ? search[key] : null]),
  );
  const hrefWith = (changes: Record<string, string | number | null>) =>
    projectPath(slug, 'builds', { ...current, ...changes });
  const failed = series.reduce((sum, one) => sum + one.failed, 0);
  const tabs = [
    { label: 'All', href: hrefWith({ show: null, page: null }), current: !failedOnly },
    { label: `Failed ${formatNumber(failed)}`, href: hrefWith({ show: 'failed', page: null }), current: failedOnly },
  ];

  return (
    <>
      <PageHeader
        title="Builds"
        description="What the move does to bundle time, size and cache hits."
        actions={can(actor, 'report:upload') && <UploadDialog slug={slug} />}
      />
      {series.length === 0 ? (
        <Card>
          <EmptyState
            icon={Timer}
            title="No builds yet"
            description="Wrap the bundling step of your CI job like this. Or drop an Expo log or a CSV of timings on this page."
          >
            <UploadCommands
              slug={slug}
              actor={actor}
              command="shimboard measure --upload -- npx expo export --platform ios"
            />
          </EmptyState>
        </Card>
      ) : (
        <div className="grid grid-cols-1 gap-4">
          {[...builds, ...uploads.uploads].some(({ madeUp }) => madeUp) && (
            <Notice severity="warning" title="These timings are made up">
              No build of the sample was run. They only show what this page does with your own.
            </Notice>
          )}
          <RegressionList title="Regressions" slug={slug} webUrl={project.webUrl} regressions={open} />
          {failed < total && !failedOnly && series.every(({ lastAt }) => lastAt === null) && (
            <Notice title="Nothing to chart yet">
              Only builds of the tracked branch, {project.branch}, are charted.
            </Notice>
          )}
          <SeriesSection slug={slug} series={series} regressions={open} search={search} hrefWith={hrefWith} />
          <BuildTable
            slug={slug}
            builds={builds}
            tracked={tracked}
            tabs={<LinkTabs label="Builds to list" tabs={tabs} />}
            pagination={
              <Pagination
                label="Pages of builds"
                page={page}
                pageSize={PAGE_SIZE}
                total={total}
                hrefFor={(to) => `${hrefWith({ page: to })}#builds`}
              />
            }
          />
          <RegressionList title="Earlier regressions" slug={slug} webUrl={project.webUrl} regressions={earlier} />
          <UploadList
            slug={slug}
            uploads={uploads.uploads}
            canDelete={can(actor, 'report:delete')}
            pagination={
              <Pagination
                label="Pages of uploads"
                page={uploadsPage}
                pageSize={UPLOADS_PAGE_SIZE}
                total={uploads.total}
                hrefFor={(to) => `${hrefWith({ uploads: to })}#uploads`}
              />
            }
          />
        </div>
      )}
    </>
  );
}
