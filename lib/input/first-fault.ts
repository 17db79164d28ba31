import type { z } from 'zod';

/**
 * Has zod stop at a value's first fault. Left to list them all, it can turn 3 MB of `{},` into a gigabyte of issues.
 * The option is not public, so zod is pinned and tests hold the behaviour.
 */
export const STOP_AT_FIRST_FAULT: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };
