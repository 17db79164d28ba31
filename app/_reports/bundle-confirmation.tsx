import { CircleCheck } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { SeverityIcon } from '@/app/_ui/severity';
import { Time } from '@/app/_ui/time';
import { bundleName, seriesName } from '@/lib/reports/traits';
import { formatBytes } from '@/lib/reports/units';
import { buildsMissing } from '@/lib/store/reports/builds';
import { listBundleEvidence, type PackageEvidence } from '@/lib/store/reports/bundle-evidence';
import { MadeUpBadge } from './badges';
import { buildPath } from './build-paths';
import { LandingList } from './landing-list';

const FAILURES_LISTED = 5;

/** For a package's page: what real bundles say of it, and the builds that failed for want of it. */
export async function BundleConfirmation({
  projectId,
  slug,
  name,
}: {
  projectId: number;
  slug: string;
  name: string;
}): Promise<ReactNode> {
  const [allEvidence, failures] = await Promise.all([
    listBundleEvidence(projectId, name),
    buildsMissing(projectId, name, FAILURES_LISTED),
  ]);
  if (allEvidence.length === 0 && failures.length === 0) return null;
  return (
    <Card title="In measured bundles" flush>
      <ul className="divide-y *:flex *:gap-2.5 *:px-4 *:py-3">
        {allEvidence.map((evidence) => (
          <li key={evidence.build.id}>
            {evidence.verdict === 'confirmed' ? (
              <CircleCheck size={14} className="mt-[3px] shrink-0 text-success" />
            ) : (
              <SeverityIcon
                severity={evidence.verdict === 'contradicted' ? 'error' : 'info'}
                className="mt-[3px] shrink-0"
              />
            )}
            <div className="min-w-0 flex-1">
              <Link href={buildPath(slug, evidence.build.id)} className="font-medium hover:underline">
                {headlineOf(evidence)}
              </Link>{' '}
              {evidence.build.madeUp && <MadeUpBadge />}
              <p className="text-muted">{explanationOf(evidence)}</p>
              <LandingList landings={evidence.landings} />
            </div>
          </li>
        ))}
        {failures.map((build) => (
          <li key={build.id}>
            <SeverityIcon severity="warning" className="mt-[3px] shrink-0" />
            <div className="min-w-0 wrap-anywhere">
              <Link href={buildPath(slug, build.id)} className="font-medium hover:underline">
                A build failed to resolve it ({seriesName(build)})
              </Link>{' '}
              {build.madeUp && <MadeUpBadge />}
              <p className="text-muted">
                <Time date={build.date} />
                {build.commit && `, at ${build.commit.slice(0, 7)}`}
                {build.unresolved?.importer && `, from ${build.unresolved.importer}`}
              </p>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}

function headlineOf({ verdict, heldBytes, landings, build }: PackageEvidence): string {
  if (verdict === 'confirmed') return `Confirmed in ${bundleName(build)}`;
  if (heldBytes !== null) return `The real package is in ${bundleName(build)}`;
  return `${landings.length > 0 ? 'Imported' : 'Not'} in ${bundleName(build)}`;
}

function explanationOf({ verdict, status, heldBytes }: PackageEvidence): string {
  if (verdict === 'outdated') return 'Its status has changed since that commit. The next measured build will tell.';
  if (verdict === 'confirmed')
    return status === 'migrated'
      ? 'Nothing imports it, and none of it is bundled.'
      : 'Every import lands on the shim, and none of the real package is bundled.';
  if (heldBytes === null) return 'None of the real package is bundled.';
  const weight = `It weighs ${formatBytes(heldBytes)} there.`;
  return verdict === 'contradicted'
    ? `The scan calls it ${status}, but Metro bundled it. ${weight} Trust the bundle.`
    : weight;
}
