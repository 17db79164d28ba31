import { STATUS_CODES, type ServerResponse } from 'node:http';

export const PROBLEM_TYPE = 'application/problem+json';

/** An RFC 9457 problem document. */
export function problemJson(status: number, detail: string, members?: Record<string, unknown>): string {
  return JSON.stringify({ ...members, type: 'about:blank', title: STATUS_CODES[status], status, detail });
}

/** Next.js answers a method that a route lacks with an empty 405, and has no hook for it. This gives that a body. */
export function explainWrongMethod(response: ServerResponse): void {
  const { writeHead, end } = response;
  const body = problemJson(405, `This route does not take ${response.req.method}.`);
  Object.assign(response, {
    writeHead(...args: Parameters<typeof writeHead>) {
      if (args[0] === 405) response.setHeader('content-type', PROBLEM_TYPE);
      return writeHead.apply(response, args);
    },
    end: (...args: unknown[]) => Reflect.apply(end, response, response.statusCode === 405 ? [body] : args),
  });
}
