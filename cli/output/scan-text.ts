import { counted } from '@/lib/input/wording';
import type { Layout, Scan, TrackedPackage } from '@/lib/scan/schema';
import type { Finding } from '@/lib/status/finding';
import { headlineOf } from '@/lib/status/headline';
import { countSettings, settingsProgress } from '@/lib/status/settings';
import { countStatuses, type Status } from '@/lib/status/status';
import { foldSettings } from './fold-settings';
import { STATUS_COLORS } from './status-text';
import { colors, plain } from './terminal';

/** What needs a person comes first. */
const ORDER: Status[] = ['blocked', 'no-equivalent', 'pending', 'shimmed', 'migrated', 'compatible'];
/** Fixes that start with this many equal lines share a block, which is printed once. */
const MIN_SHARED_LINES = 8;
const SEVERITY_COLORS = { error: colors.red, warning: colors.yellow, info: colors.dim };

export function scanText(scan: Scan): string {
  const packages = scan.packages.toSorted((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status));
  const width = Math.max(7, ...packages.map(({ name }) => name.length));
  const row = (name: string, status: string, uses: string, note: string): string =>
    `${name.padEnd(width)}  ${status}  ${uses.padStart(4)}  ${note}`.trimEnd();
  const table = packages.map((each) =>
    row(
      plain(each.name),
      STATUS_COLORS[each.status](each.status.padEnd(13)),
      String(each.uses.length),
      plain(noteOn(each)),
    ),
  );
  const findings = [
    ...packages.flatMap((each) => each.findings),
    ...foldSettings(scan.findings, scan.nativeSettings ?? []),
  ];
  const shown = (['error', 'warning'] as const).flatMap((severity) =>
    findings.filter((finding) => finding.severity === severity),
  );
  const notes = findings.length - shown.length;
  const where = [
    scan.layout && layoutText(scan.layout),
    scan.commit && `${scan.commit.slice(0, 10)}${scan.dirty ? ' with uncommitted changes' : ''}`,
    counted(scan.sourceFiles, 'source file'),
  ];
  const sections = [
    [colors.dim(plain(where.filter(Boolean).join(' · ')))],
    table.length > 0
      ? [colors.bold(row('Package', 'Status'.padEnd(13), 'Uses', 'Note')), ...table]
      : ['No native package is tracked.'],
    shown.flatMap((finding, index) => findingLines(finding, fixLinesOf(shown, index))),
    notes > 0 ? [colors.dim(`${counted(notes, 'finding')} of severity info: see --json or the dashboard.`)] : [],
    closingLines(scan),
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function closingLines({ stage = 'under-way', packages, nativeSettings = [] }: Scan): string[] {
  const settings = countSettings(nativeSettings);
  const open = settingsProgress(settings).remaining;
  const headline = colors.bold(headlineOf(stage, countStatuses(packages.map(({ status }) => status)), settings));
  if (stage === 'not-started') return [headline, 'Next: shimboard init'];
  const state = stage === 'done' ? 'did not come through the move as they were' : 'are open';
  return open > 1
    ? [headline, `${open} native settings ${state}: shimboard native`]
    : open === 1
      ? [headline, 'For the one that is open: shimboard native']
      : [headline];
}

function layoutText({ shape, legacy, expo, shared }: Layout): string {
  const at = legacy === '.' ? '' : ` in ${legacy}`;
  if (shape === 'not-started') return `React Native CLI app${at}, no Expo yet`;
  if (shape === 'in-place') return `Migrating in place${at}`;
  return `Legacy app ${legacy}, Expo app ${expo}${shared.length > 0 ? `, ${counted(shared.length, 'shared folder')}` : ''}`;
}

function noteOn({
  status,
  kind,
  replacement,
  migratedIn,
  catalog,
  redirects,
  reason,
  canStay,
}: TrackedPackage): string {
  if (status === 'migrated')
    return [replacement && `→ ${replacement}`, migratedIn && `in ${migratedIn.commit.slice(0, 10)}`]
      .filter(Boolean)
      .join(' ');
  if (status === 'shimmed') return `→ ${redirects[0]?.target}`;
  if (status === 'compatible') return '';
  if (status === 'no-equivalent' && kind === 'module') return 'Native module of this repository';
  if (status !== 'pending' || redirects.length > 0 || kind === 'module') return reason;
  if (canStay || catalog?.verdict === 'keep') return 'Add it to the Expo app';
  if (!catalog) return 'Not in the catalogue';
  if (catalog.verdict !== 'replace') return `Not known to work under prebuild. ${catalog.note}`.trim();
  const next = replacement ?? catalog.replacements[0];
  const data = catalog.userData ? " (it holds users' data: carry that over first)" : '';
  return next ? `Replace with ${next}${data}` : catalog.note;
}

/** None when the next finding has the same fix. */
function fixLinesOf(findings: Finding[], index: number): string[] {
  const fix = findings[index]?.fix;
  if (!fix || fix === findings[index + 1]?.fix) return [];
  const lines = fix.trimEnd().split('\n');
  const printed = findings.slice(0, index).filter((each) => each.fix !== fix);
  const sharedWith = (other: Finding): number => {
    const otherLines = other.fix?.split('\n') ?? [];
    const differing = lines.findIndex((line, position) => line !== otherLines[position]);
    // A statement is never cut in two.
    return lines.slice(0, Math.max(0, differing)).lastIndexOf('}') + 1;
  };
  const shared = lines.length > MIN_SHARED_LINES ? Math.max(0, ...printed.map(sharedWith)) : 0;
  return shared < MIN_SHARED_LINES ? lines : ['// After the same block as above:', ...lines.slice(shared)];
}

function findingLines({ severity, code, file, line, message }: Finding, fix: string[]): string[] {
  const place = file ? ` ${plain(file)}${line ? `:${line}` : ''}` : '';
  const fixLines = fix.map((text, index) => colors.dim(`  ${index === 0 ? 'fix:' : '    '} ${plain(text)}`));
  return [`${SEVERITY_COLORS[severity](severity)} ${code}${place}`, `  ${plain(message)}`, ...fixLines];
}
