import { STATUS_CODES } from 'node:http';

export const PROBLEM_TYPE = 'application/problem+json';

/** An RFC 9457 problem document. */
export function problemJson(status: number, detail: string, members?: Record<string, unknown>): string {
  return JSON.stringify({ ...members, type: 'about:blank', title: STATUS_CODES[status], status, detail });
}
