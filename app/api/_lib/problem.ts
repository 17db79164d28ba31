import { inspect } from 'node:util';
import { PROBLEM_TYPE, problemJson } from '@/lib/auth/problem';
import { InputError } from '@/lib/input/input-error';
import type { Refusal } from '@/lib/input/refusal';
import { diskFault } from '@/lib/store/failure';

export function problem(status: number, detail: string, extras: Refusal['extras'] = {}): Response {
  return new Response(problemJson(status, detail, extras.members), {
    status,
    headers: { 'content-type': PROBLEM_TYPE, 'cache-control': 'no-store', ...extras.headers },
  });
}

/** The answer to whatever a route threw. Errors are told by name, as some come from the command's own bundle. */
export function problemFor(error: unknown): Response {
  const name = error instanceof Error ? error.name : null;
  if (name === 'Refusal') {
    const { status, message, extras } = error as Refusal;
    return problem(status, message, extras);
  }
  if (error instanceof InputError || name === 'InputError') return problem(400, (error as Error).message);
  console.error(error);
  const fault = diskFault(error);
  if (fault) return problem(507, `${fault}, so nothing was stored.`);
  if (/SQLITE_BUSY|database is locked|P1008/.test(inspect(error))) {
    return problem(503, 'The database is busy, so nothing was stored. Try again.', { headers: { 'retry-after': '2' } });
  }
  return problem(500, "Something went wrong on the server. The cause is in the server's log.");
}
