import type { CheckResult, Violation } from '../result';
import { headline } from './headline';

const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const property = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

function annotation(level: string, { file, line, rule, package: name }: Violation, text: string): string {
  return `::${level} file=${property(file)},line=${line},title=${property(`${rule}: ${name}`)}::${data(text)}`;
}

/** GitHub Actions workflow commands, which show on the lines of a pull request. */
export function asGitHubAnnotations(result: CheckResult): string[] {
  return [
    ...result.violations.map((each) => annotation('error', each, [each.message, each.fix].filter(Boolean).join('\n'))),
    ...result.excepted.map((each) => annotation('notice', each, `Allowed: ${each.reason}`)),
    ...result.warnings.map((warning) => `::warning::${data(warning)}`),
    headline(result),
  ];
}
