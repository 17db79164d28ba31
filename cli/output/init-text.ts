import type { InitPlan } from '@/lib/init/plan';
import { counted, listed } from '@/lib/input/wording';
import { colors, plain } from './terminal';

const plainLines = (text: string, margin = ''): string[] =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => (margin + plain(line.replaceAll('\t', '  '))).trimEnd());

export function filesText({ files }: InitPlan): string {
  const sections = files.flatMap(({ path, code }) => [
    colors.bold(`==> ${plain(path)}`),
    ...(typeof code === 'string' ? plainLines(code) : [`(${counted(code.length, 'byte')})`]),
    '',
  ]);
  return sections.join('\n');
}

export function initText(
  { folder, sdk, files, kept, shimmed, settings, edits, left, next }: InitPlan,
  isDryRun: boolean,
): string {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', colors.bold(title), ...lines] : [];
  const editLines = edits.flatMap(({ file, instruction, code }) => [
    `  ${plain(file)}: ${instruction}.`,
    ...plainLines(code, '      '),
  ]);
  return [
    `${isDryRun ? 'Would create' : 'Created'} ${plain(folder)}/ on Expo SDK ${sdk}: ${counted(files.length, 'file')}.`,
    `  Native packages installed as they are: ${kept.length}`,
    `  Ready-made shims: ${shimmed.length > 0 ? listed(shimmed, 30) : 'none needed'}`,
    `  Native settings carried by app.json and its plugins: ${settings}`,
    ...section('Edit these files yourself', editLines),
    ...section(
      'What is left',
      left.map((line) => `  - ${plain(line)}`),
    ),
    ...section('Next', [`  ${isDryRun ? 'Run it again without --dry-run, then: ' : ''}${plain(next.join(' && '))}`]),
  ].join('\n');
}
