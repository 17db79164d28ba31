export class ApiError extends Error {
  constructor(
    message: string,
    /** 0 when the server could not be reached. */
    readonly status: number,
    /** The whole problem+json document. */
    readonly problem: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

function encode(body: unknown): RequestInit {
  if (body === undefined) return {};
  if (body instanceof Blob) return { body, headers: { 'content-type': 'application/octet-stream' } };
  return { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
}

/** Calls a route from the browser. A File or Blob is sent raw, anything else as JSON. */
export async function api<Result = unknown>(method: Method, path: string, body?: unknown): Promise<Result> {
  const response = await fetch(path, { method, ...encode(body) }).catch(() => {
    throw new ApiError('Shimboard cannot be reached. Check that it is running, then try again.', 0);
  });
  const answer = await response.json().catch(() => undefined);
  if (response.ok) return answer as Result;
  throw new ApiError(
    answer?.detail ?? answer?.message ?? `The server answered ${response.status}.`,
    response.status,
    answer,
  );
}
