import { GitCompareArrows } from 'lucide-react';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { BranchBadge, MadeUpBadge } from '@/app/_reports/badges';
import { comparePath, numberIn } from '@/app/_reports/build-paths';
import { BundleContents } from '@/app/_reports/bundle-contents';
import { FIGURE_KEYS, FIGURES, figureText } from '@/app/_reports/figures';
import { Unresolved } from '@/app/_reports/unresolved';
import { BackLink } from '@/app/_ui/back-link';
import { ButtonLink } from '@/app/_ui/button';
import { Card, Facts, Stat } from '@/app/_ui/card';
import { Code } from '@/app/_ui/code-block';
import { formatNumber } from '@/app/_ui/format';
import { PageHeader } from '@/app/_ui/page-header';
import { projectPath } from '@/app/_ui/paths';
import { Notice } from '@/app/_ui/severity';
import { CommitLink } from '@/app/_ui/source-link';
import { Time } from '@/app/_ui/time';
import { counted } from '@/lib/input/wording';
import { importedPackage } from '@/lib/reports/package-name';
import { seriesName, TIMER_NAMES } from '@/lib/reports/traits';
import { buildBefore, findBuild } from '@/lib/store/reports/builds';
import { trackedAmong } from '@/lib/store/reports/tracked';

export const metadata = { title: 'Build' };

export default async function BuildPage({
  params,
}: {
  params: Promise<{ slug: string; id: string }>;
}): Promise<ReactNode> {
  const { slug, id } = await params;
  const { project } = await authorizePage('project:read', slug);
  const build = (await findBuild(project.id, numberIn(id) ?? 0)) ?? notFound();
  const { unresolved, packages, imports, cacheStores } = build;
  const names = [
    ...packages.map(({ name }) => name),
    ...imports.map((landing) => landing.package),
    unresolved && importedPackage(unresolved.specifier),
  ];
  const [tracked, before] = await Promise.all([trackedAmong(project.id, names), buildBefore(build)]);
  const stores = cacheStores.map(({ name, hits, lookups }, index) => (
    <p key={index}>
      {name}: {counted(hits, 'hit')} of {formatNumber(lookups)}
    </p>
  ));

  return (
    <>
      <BackLink href={projectPath(slug, 'builds')}>All builds</BackLink>
      <PageHeader
        title={
          <>
            {seriesName(build)} {build.madeUp && <MadeUpBadge />}
          </>
        }
        description={
          <>
            Build {build.id}, <Time date={build.date} />
          </>
        }
        actions={
          before && (
            <ButtonLink icon={GitCompareArrows} href={comparePath(slug, before.id, build.id)}>
              Compare with the one before
            </ButtonLink>
          )
        }
      />
      <div className="grid grid-cols-1 gap-4">
        {!build.ok && (
          <Notice severity="error" title="This build failed">
            {unresolved && <Unresolved slug={slug} unresolved={unresolved} tracked={tracked} />}
          </Notice>
        )}
        <Card>
          <div className="mb-4 grid grid-cols-2 gap-4 border-b pb-4 sm:grid-cols-3 lg:grid-cols-6">
            {FIGURE_KEYS.map((figure) => (
              <Stat key={figure} label={FIGURES[figure].name} value={figureText(figure, build[figure])} />
            ))}
          </div>
          <Facts
            facts={[
              ['Commit', build.commit && <CommitLink key="commit" webUrl={project.webUrl} commit={build.commit} />],
              ['Branch', build.mainline ? build.branch : <BranchBadge key="branch" branch={build.branch} />],
              [
                'Command',
                build.command &&
                  `${build.command}${build.dev === null ? '' : build.dev ? ', for development' : ', for production'}`,
              ],
              ['Timer', TIMER_NAMES[build.timer]],
              ['Runner', build.runner],
              ['Run', build.run],
              ['Cache stores', stores.length > 0 && stores],
              ['Read from', `${build.source}, in upload ${build.uploadId}`],
            ]}
          />
        </Card>
        {build.detailed && <BundleContents slug={slug} detail={build} tracked={tracked} />}
        {!build.detailed && build.ok && !build.madeUp && (
          <Notice title="What is in this bundle is not known">
            {build.source === 'measure' ? (
              'The probe saw no Metro build in the command, so only its wall time was recorded.'
            ) : (
              <>
                Run the build under <Code>shimboard measure</Code> to see its packages, cache hits and where each import
                landed.
              </>
            )}
          </Notice>
        )}
      </div>
    </>
  );
}
