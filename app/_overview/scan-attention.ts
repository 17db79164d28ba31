import { packagePath, projectPath } from '@/app/_ui/paths';
import { counted, listed } from '@/lib/input/wording';
import type { AttentionItem } from '@/lib/progress/attention';
import { FINDING_CODES } from '@/lib/status/finding-codes';
import type { CurrentPackage } from '@/lib/store/progress/current';
import type { ScanSummary } from '@/lib/store/scans/latest-scan';

/** Up to this many are named one by one, which puts the line to change two clicks away. */
const MOST_NAMED = 4;

const WATCHED = [
  ['user-data-at-risk', "whose replacement must keep users' data", 'data'],
  ['package-at-risk', 'in use that may stop working', 'other'],
] as const;

/** An upload from a later release may have a code that this one does not know. */
function meaningOf(code: string): string {
  return (
    Object.values(FINDING_CODES)
      .find((group) => Object.hasOwn(group, code))
      ?.[code]?.replaceAll('`', '') ?? code
  );
}

function named(
  packages: CurrentPackage[],
  one: (item: CurrentPackage) => AttentionItem,
  rest: (count: number) => AttentionItem,
): AttentionItem[] {
  if (packages.length <= MOST_NAMED) return packages.map(one);
  const mostUsed = packages.toSorted((a, b) => b.uses - a.uses).slice(0, MOST_NAMED - 1);
  return [...mostUsed.map(one), rest(packages.length - mostUsed.length)];
}

export function scanAttention(slug: string, scan: ScanSummary, packages: CurrentPackage[]): AttentionItem[] {
  const withStatus = (wanted: CurrentPackage['status']): CurrentPackage[] =>
    packages.filter(({ status }) => status === wanted);
  const items = named(
    withStatus('blocked'),
    ({ name, reason, plan }) => ({
      severity: 'error',
      title: `${name} is blocked`,
      detail: plan.decision?.reason || reason,
      href: packagePath(slug, name),
    }),
    (count) => ({
      severity: 'error',
      title: `${count} more packages are blocked`,
      href: projectPath(slug, 'packages', { status: 'blocked' }),
    }),
  );

  const faulty = packages.filter(
    ({ status, findings }) => findings.error > 0 && status !== 'blocked' && status !== 'ignored',
  );
  items.push(
    ...named(
      faulty,
      ({ name, findings, codes }) => ({
        severity: 'error',
        title: `${name} has ${counted(findings.error, 'error')}`,
        detail: codes.map(meaningOf).join('. '),
        href: packagePath(slug, name),
      }),
      (count) => ({
        severity: 'error',
        title: `${count} more packages have errors`,
        href: projectPath(slug, 'packages', { sort: '-findings' }),
      }),
    ),
  );

  const errors = scan.findings.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) {
    items.push({
      severity: 'error',
      title: `${counted(errors.length, 'error')} in the repository`,
      detail: errors[0]!.message,
      href: '#findings',
    });
  }

  for (const [code, state, harm] of WATCHED) {
    const watched = packages.filter(({ codes, status }) => codes.includes(code) && status !== 'ignored');
    const [first] = watched;
    if (!first) continue;
    items.push({
      severity: 'warning',
      harm,
      title: `${counted(watched.length, 'package')} ${state}`,
      detail: listed(watched.map(({ name }) => name)),
      href: watched.length === 1 ? packagePath(slug, first.name) : projectPath(slug, 'packages', { sort: '-findings' }),
    });
  }

  const stuck = withStatus('no-equivalent');
  if (stuck.length > 0) {
    items.push({
      severity: 'warning',
      title: `${counted(stuck.length, 'package has', 'packages have')} no Expo equivalent`,
      detail:
        stuck
          .slice(0, MOST_NAMED)
          .map(({ name }) => name)
          .join(', ') + (stuck.length > MOST_NAMED ? '…' : ''),
      href: projectPath(slug, 'packages', { status: 'no-equivalent' }),
    });
  }
  return items;
}
