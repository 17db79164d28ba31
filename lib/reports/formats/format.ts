import type { z } from 'zod';
import { STOP_AT_FIRST_FAULT } from '@/lib/input/first-fault';
import { InputError } from '@/lib/input/input-error';
import type { BuildDraft } from '../schema';

export interface ReportFile {
  text: string;
  /** Set when the text is a JSON object. */
  json: Record<string, unknown> | undefined;
}

/** Gives null for a file of another format, and throws an InputError for a faulty file of its own. */
export type Format = (file: ReportFile) => BuildDraft[] | null;

export function checked<Value>(schema: z.ZodType<Value>, value: unknown, what: string): Value {
  const result = schema.safeParse(value, STOP_AT_FIRST_FAULT);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  throw new InputError(`${what}: ${path.length > 0 ? `${path.join('.').slice(0, 100)}: ` : ''}${message}`);
}

/** Whether the first of a JSON file's `results` has this key. */
export function resultsHave(json: ReportFile['json'], key: string): boolean {
  const first: unknown = Array.isArray(json?.results) ? json.results[0] : undefined;
  return typeof first === 'object' && first !== null && key in first;
}
