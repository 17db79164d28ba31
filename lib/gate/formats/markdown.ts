import type { CheckResult } from '../result';
import { headline } from './headline';

/** Paths and reasons stay text: no markup, no table cell of their own, and no mention of a user. */
function escaped(text: string): string {
  return text
    .replace(/[\\`*_[\]|~#!]/g, '\\$&')
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replaceAll('@', '@&#8203;');
}

function table(title: string, columns: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  return [
    '',
    `#### ${title}`,
    '',
    row(columns),
    row(columns.map(() => '---')),
    ...rows.map((cells) => row(cells.map(escaped))),
  ];
}

export function asMarkdown(result: CheckResult): string[] {
  const { violations, excepted, changes, warnings } = result;
  return [
    `### Shimboard: ${result.ok ? 'passed' : 'failed'}`,
    '',
    headline(result),
    ...table(
      'Steps back',
      ['Where', 'Rule', 'What'],
      violations.map(({ file, line, rule, message, fix }) => [
        `${file}:${line}`,
        rule,
        fix && !fix.includes('\n') ? `${message} ${fix}` : message,
      ]),
    ),
    ...table(
      'Allowed by an exception',
      ['Where', 'Package', 'Reason'],
      excepted.map((each) => [`${each.file}:${each.line}`, each.package, each.reason]),
    ),
    ...table(
      'Status changes',
      ['Package', 'Before', 'After'],
      changes.map(({ name, from, to }) => [name, from ?? 'not tracked', to ?? 'not tracked']),
    ),
    ...warnings.flatMap((warning) => ['', `> ${escaped(warning)}`]),
  ];
}
