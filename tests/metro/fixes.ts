import type { Scan } from '@/lib/scan/schema';
import type { Finding } from '@/lib/status/finding';
import type { Files } from '../support/scratch';

export const allFindings = (scan: Pick<Scan, 'findings' | 'packages'>): Finding[] => [
  ...scan.findings,
  ...scan.packages.flatMap(({ findings }) => findings),
];

/** Does what the first lines of a config fix say. */
export function pasted(files: Files, fix: string): Files {
  const [, file] = /^\/\/ (?:At the end of|In a new file,) (.+)$/m.exec(fix) ?? [];
  if (!file) throw new Error(`This fix names no file: ${fix}`);
  const before = String(files[file] ?? '');
  const edited = fix.includes('// First change') ? before.replace('export default', 'const exported =') : before;
  return { ...files, [file]: `${edited}\n${fix}` };
}
