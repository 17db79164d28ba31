import type { CheckResult } from '../result';
import { headline } from './headline';

export function asText(result: CheckResult): string[] {
  return [
    ...result.violations.flatMap(({ file, line, rule, message, fix }) => [
      `${file}:${line} ${rule}: ${message}`,
      ...(fix?.split('\n').map((text) => `  ${text}`) ?? []),
    ]),
    ...result.excepted.map(({ file, line, rule, reason }) => `${file}:${line} ${rule} is allowed: ${reason}`),
    ...result.changes.map(({ name, from, to }) => `${name}: ${from ?? 'not tracked'} → ${to ?? 'not tracked'}`),
    ...result.warnings.map((warning) => `Warning: ${warning}`),
    headline(result),
  ];
}
