import type { AttentionItem } from '@/lib/progress/attention';
import { regressionLines, regressionTitle } from '@/lib/reports/describe-regression';
import { bundleName } from '@/lib/reports/traits';
import { selectBuilds } from './builds';
import { openRegressions } from './regressions';
import { listBundleEvidence } from './bundle-evidence';
import { lastUpload } from './uploads';

const DAY_MS = 86_400_000;
const STALE_DAYS = 7;
const LISTED = 5;

export async function reportsAttention({ id, slug }: { id: number; slug: string }): Promise<AttentionItem[]> {
  const last = await lastUpload(id);
  if (!last) return [];
  const [allEvidence, regressions, [newest]] = await Promise.all([
    listBundleEvidence(id),
    openRegressions(id, 3),
    selectBuilds('projectId = ? AND mainline = 1', [id], { page: 1, limit: 1 }),
  ]);
  const builds = `/p/${slug}/builds`;
  const contradicted = allEvidence.filter(({ verdict }) => verdict === 'contradicted');
  const byPackage = [
    ...new Map(contradicted.toReversed().map((evidence) => [evidence.name, evidence])).values(),
  ].reverse();
  const items = byPackage.slice(0, LISTED).map(({ name, status, build }, index): AttentionItem => ({
    severity: 'error',
    title: `${name} is in a real bundle, though the scan calls it ${status}`,
    detail: `Found in ${bundleName(build)}${index === LISTED - 1 && byPackage.length > LISTED ? `, as were ${byPackage.length - LISTED} more` : ''}.`,
    href: `/p/${slug}/packages/${name.split('/').map(encodeURIComponent).join('/').replace(/^%40/, '@')}`,
  }));
  if (newest && !newest.ok) {
    const detail = newest.unresolved ? `Unable to resolve ${newest.unresolved.specifier}.` : undefined;
    items.push({ severity: 'warning', title: 'The latest build failed', detail, href: `${builds}/${newest.id}` });
  }
  for (const regression of regressions) {
    const detail = `${regression.madeUp ? 'Made-up timings. ' : ''}${regressionLines(regression).join(' ')}`;
    items.push({
      severity: 'warning',
      title: regressionTitle(regression),
      detail,
      href: `${builds}?series=${regression.seriesId}`,
    });
  }
  const days = Math.floor((Date.now() - last.createdAt.getTime()) / DAY_MS);
  if (days >= STALE_DAYS && !last.madeUp) {
    items.push({
      severity: 'warning',
      title: `No CI report for ${days} days`,
      detail: 'Check that the job that measures builds still runs.',
      href: builds,
    });
  }
  return items;
}
