import { z } from 'zod';
import { readCommandLine } from '../command-line';
import type { BuildDraft } from '../schema';
import { checked, resultsHave, type ReportFile } from './format';

const resultSchema = z.object({
  command: z.string(),
  times: z.array(z.number().nonnegative()),
  exit_codes: z.array(z.number().nullable()).optional(),
  parameters: z.record(z.string(), z.string()).optional(),
});
type Result = z.infer<typeof resultSchema>;

/** `hyperfine --export-json`: seconds, and a build for each run. */
export function readHyperfine({ json }: ReportFile): BuildDraft[] | null {
  if (!resultsHave(json, 'command')) return null;
  const { results } = checked(
    z.object({ results: z.array(resultSchema).max(200) }),
    json,
    'This hyperfine file is faulty',
  );
  const facts = results.map((result) => readCommandLine(result.command));
  const kinds = facts.map((fact) => JSON.stringify(fact));
  return results.flatMap((result, index) => {
    const rivals = results.filter((_, other) => kinds[other] === kinds[index]);
    const variant = rivals.length > 1 ? variantOf(result, rivals) : null;
    return result.times.map((seconds, run) => ({
      ...facts[index],
      source: 'hyperfine' as const,
      timer: 'command' as const,
      variant,
      ok: result.exit_codes?.[run] === undefined || result.exit_codes[run] === 0,
      durationMs: Math.round(seconds * 1000),
    }));
  });
}

/** Commands that were compared must not share a series, so each is named by what sets it apart. */
function variantOf(result: Result, rivals: Result[]): string {
  const flagsOf = ({ command }: Result): string[] => command.match(/(?<=\s)--[a-z][a-z-]{0,30}/g)?.slice(0, 50) ?? [];
  const shared = flagsOf(result).filter((flag) => rivals.every((rival) => flagsOf(rival).includes(flag)));
  const namings: ((rival: Result) => string)[] = [
    ({ parameters = {} }) =>
      Object.entries(parameters)
        .map(([name, value]) => `${name}=${value}`)
        .join(' '),
    // A name given with --command-name takes the place of the command.
    ({ command }) => (/^[\w .,()+-]{1,40}$/.test(command) && !/\s-/.test(command) ? command : ''),
    (rival) =>
      flagsOf(rival)
        .filter((flag) => !shared.includes(flag))
        .join(' ') || 'no extra flag',
  ];
  for (const naming of namings) {
    const names = rivals.map((rival) => naming(rival).slice(0, 100).trim());
    if (!names.includes('') && new Set(names).size === rivals.length) return names[rivals.indexOf(result)]!;
  }
  return `command ${rivals.indexOf(result) + 1}`;
}
