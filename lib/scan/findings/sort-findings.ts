import { counted } from '@/lib/input/wording';
import type { Finding } from '@/lib/status/finding';

const SEVERITIES: Finding['severity'][] = ['error', 'warning', 'info'];
const MOST_PER_CODE = 100;

/** Worst first, then by place. Past a hundred of one code, the rest are counted. */
export function sortFindings(findings: readonly Finding[]): Finding[] {
  const compare = (a = '', b = ''): number => Number(a > b) - Number(a < b);
  const sorted = findings.toSorted(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      compare(a.code, b.code) ||
      compare(a.file, b.file) ||
      (a.line ?? 0) - (b.line ?? 0),
  );
  const seen = new Map<string, number>();
  return sorted.flatMap((finding) => {
    const { code, severity } = finding;
    const position = seen.get(code) ?? 0;
    seen.set(code, position + 1);
    if (position !== MOST_PER_CODE) return position < MOST_PER_CODE ? [finding] : [];
    const rest = sorted.filter((each) => each.code === code).length - MOST_PER_CODE;
    return [{ code, severity, message: `${counted(rest, 'more finding')} of this kind.` }];
  });
}
