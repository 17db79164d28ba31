import { z } from 'zod';
import { InputError } from '@/lib/input/input-error';

const ISSUES_SHOWN = 3;

/** Or a body of a million wrong values would cost a million issues. Zod does not document it, so a test holds it. */
const STOP_AT_FIRST: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };

/** Parses one part of a request, naming the fields that are wrong. */
export function validate(part: 'path' | 'query' | 'request body', schema: z.ZodType, value: unknown): unknown {
  const result = schema.safeParse(value, STOP_AT_FIRST);
  if (result.success) return result.data;
  if (value === undefined) throw new InputError(`The ${part} is empty, and must be JSON.`);
  const { issues } = result.error;
  const shown = issues
    .slice(0, ISSUES_SHOWN)
    .map(({ path, message }) => (path.length ? `${z.core.toDotPath(path)}: ${message}` : message).slice(0, 300));
  const rest = issues.length > ISSUES_SHOWN ? `; and ${issues.length - ISSUES_SHOWN} more` : '';
  throw new InputError(`The ${part} is not valid. ${shown.join('; ')}${rest}`);
}

/** An empty value counts as absent: `?commit=&app=` is what a script with unset variables sends. */
export function queryOf(request: Request): Record<string, string> {
  return Object.fromEntries([...new URL(request.url).searchParams].filter(([, value]) => value !== ''));
}
