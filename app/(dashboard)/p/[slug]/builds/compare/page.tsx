import { GitCompareArrows } from 'lucide-react';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { MadeUpBadge } from '@/app/_reports/badges';
import { FigureComparison } from '@/app/_reports/figure-comparison';
import { PackageDifferences } from '@/app/_reports/package-differences';
import { SidePicker } from '@/app/_reports/side-picker';
import { loadSide, type Side } from '@/app/_reports/sides';
import { BackLink } from '@/app/_ui/back-link';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { Code } from '@/app/_ui/code-block';
import { EmptyState } from '@/app/_ui/empty-state';
import { shortCommit } from '@/app/_ui/format';
import { PageHeader } from '@/app/_ui/page-header';
import { projectPath } from '@/app/_ui/paths';
import type { ProjectPageProps } from '@/app/_ui/query';
import { Notice } from '@/app/_ui/severity';
import { comparePackages } from '@/lib/reports/compare';
import { differences } from '@/lib/reports/headline';
import { seriesConditions, seriesName } from '@/lib/reports/traits';
import { listSeries } from '@/lib/store/reports/series';
import { trackedAmong } from '@/lib/store/reports/tracked';

export const metadata = { title: 'Compare builds' };

const SERIES_OFFERED = 100;
const TRAIT_NAMES = {
  platform: 'platform',
  cache: 'cache state',
  dev: 'development mode',
  timer: 'kind of timer',
  runner: 'runner',
};

function labelOf({ key, build }: Side): string {
  if (key.startsWith('s')) return `${seriesName(build)} · ${seriesConditions(build)}`;
  return `Build ${build.id}: ${seriesName(build)}${build.commit ? ` at ${shortCommit(build.commit)}` : ''}${build.ok ? '' : ', failed'}`;
}

export default async function CompareBuildsPage({ params, searchParams }: ProjectPageProps): Promise<ReactNode> {
  const [{ slug }, search] = await Promise.all([params, searchParams]);
  const { project } = await authorizePage('project:read', slug);
  const [a, b, series] = await Promise.all([
    loadSide(project.id, String(search.a)),
    loadSide(project.id, String(search.b)),
    listSeries(project.id),
  ]);
  if (!a || !b) {
    return (
      <>
        <PageHeader title="Compare builds" />
        <Card>
          <EmptyState
            icon={GitCompareArrows}
            title="Choose two builds or two series"
            description="Tick two in the list of builds. If a link led here, its builds may have been deleted."
          >
            <ButtonLink href={projectPath(slug, 'builds')}>Go to Builds</ButtonLink>
          </EmptyState>
        </Card>
      </>
    );
  }
  const offered = series.filter(({ total, failed }) => total > failed).slice(0, SERIES_OFFERED);
  const labels = new Map([
    ...[a, b].map((side) => [side.key, labelOf(side)] as const),
    ...offered.map((one) => [`s${one.id}`, `${seriesName(one)} · ${seriesConditions(one)}`] as const),
  ]);
  const options = [...labels]
    .map(([value, label]) => ({ value, label }))
    .sort((x, y) => x.label.localeCompare(y.label));
  const unlike = differences(a.build, b.build).flatMap((trait) => (trait === 'variant' ? [] : TRAIT_NAMES[trait]));
  const commands = [a.build.command, b.build.command];
  const oneIsBytecode = commands.includes('expo export') && commands.includes('react-native bundle');
  const packages = a.build.detailed && b.build.detailed ? comparePackages(a.build.packages, b.build.packages) : null;

  return (
    <>
      <BackLink href={projectPath(slug, 'builds')}>All builds</BackLink>
      <PageHeader
        title={<>Compare builds {(a.build.madeUp || b.build.madeUp) && <MadeUpBadge />}</>}
        description="Two builds, or two series such as an experiment and the usual build."
      />
      <div className="grid grid-cols-1 gap-4">
        <SidePicker slug={slug} a={a.key} b={b.key} options={options} />
        {unlike.length > 0 && (
          <Notice severity="warning" title="These are not like builds">
            They differ in {unlike.join(', ')}, which may be all that the figures show.
          </Notice>
        )}
        {oneIsBytecode && (
          <Notice title="Their sizes may measure different things">
            <Code>expo export</Code> writes bytecode for Hermes, from modules that it need not minify.{' '}
            <Code>react-native bundle</Code> writes JavaScript.
          </Notice>
        )}
        <FigureComparison a={a} b={b} />
        {packages ? (
          <PackageDifferences
            slug={slug}
            differences={packages}
            tracked={await trackedAmong(
              project.id,
              packages.map(({ name }) => name),
            )}
          />
        ) : (
          <Notice title="Packages cannot be compared">
            Both sides need a report from <Code>shimboard measure</Code> or source-map-explorer.
          </Notice>
        )}
      </div>
    </>
  );
}
