import { z } from 'zod';
import { STOP_AT_FIRST_FAULT } from '@/lib/input/first-fault';
import { InputError } from '@/lib/input/input-error';

const ISSUES_SHOWN = 3;

/**
 * Parses one part of a request, naming the fields that are wrong. `safeParse` would word an issue for each of a
 * million wrong values, and run out of memory. This goes beneath it, so zod is pinned and tests hold the behaviour.
 */
export function validate(part: 'path' | 'query' | 'request body', schema: z.ZodType, value: unknown): unknown {
  const context = { ...STOP_AT_FIRST_FAULT, async: false };
  const { value: parsed, issues } = schema._zod.run({ value, issues: [] }, context) as z.core.ParsePayload;
  if (issues.length === 0) return parsed;
  if (value === undefined) throw new InputError(`The ${part} is empty, and must be JSON.`);
  const shown = issues
    .slice(0, ISSUES_SHOWN)
    .map((issue) => z.core.util.finalizeIssue(issue, context, z.config()))
    .map(({ path, message }) => (path.length ? `${z.core.toDotPath(path)}: ${message}` : message).slice(0, 300));
  const rest = issues.length > ISSUES_SHOWN ? `; and ${issues.length - ISSUES_SHOWN} more` : '';
  throw new InputError(`The ${part} is not valid. ${shown.join('; ')}${rest}`);
}

/** An empty value counts as absent: `?commit=&app=` is what a script with unset variables sends. */
export function queryOf(request: Request): Record<string, string> {
  return Object.fromEntries([...new URL(request.url).searchParams].filter(([, value]) => value !== ''));
}
