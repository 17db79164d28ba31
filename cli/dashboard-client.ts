import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '@/lib/input/input-error';

export interface Dashboard {
  /** With no slash at its end. */
  url: string;
  project: string;
  token: string | undefined;
}

export interface PostOptions {
  query?: Record<string, string | null | undefined>;
  contentType?: string;
  timeoutMs?: number;
}

export interface Posted<Body> {
  /** False when the dashboard had it already. */
  created: boolean;
  body: Body;
  /** The project's page. */
  projectUrl: string;
}

const TIMEOUT_MS = 60_000;
/** Uploads are idempotent, so a dashboard that is restarting is worth a short wait. */
const RETRY_DELAYS_MS = [300, 1500];
const BUSY = new Set([429, 502, 503, 504]);

/** Where to upload. Call it before long work, so that a missing setting is reported at once. */
export function dashboardFrom(env: Record<string, string | undefined> = process.env): Dashboard {
  const address = env.SHIMBOARD_URL?.trim();
  const project = env.SHIMBOARD_PROJECT?.trim();
  const token = env.SHIMBOARD_TOKEN?.trim() || undefined;
  if (!address)
    throw new InputError('Set SHIMBOARD_URL to the address of the dashboard, such as http://127.0.0.1:3000');
  if (!project) throw new InputError("Set SHIMBOARD_PROJECT to the project's slug, the part after /p/ in its address");
  const url = URL.canParse(address) ? new URL(address) : null;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new InputError('SHIMBOARD_URL must start with http:// or https://');
  if (url.username || url.password) throw new InputError('SHIMBOARD_URL must hold no password: use SHIMBOARD_TOKEN');
  if (token && !/^[\x21-\x7e]+$/.test(token))
    throw new InputError('SHIMBOARD_TOKEN holds characters that no token has');
  return { url: url.origin + url.pathname.replace(/\/+$/, ''), project, token };
}

/** Throws an InputError that names the cause, in the server's own words when it answered. */
export async function postToDashboard<Body = unknown>(
  resource: 'scans' | 'reports',
  body: string | Uint8Array,
  { query = {}, contentType = 'application/json', timeoutMs = TIMEOUT_MS }: PostOptions = {},
): Promise<Posted<Body>> {
  const { url, project, token } = dashboardFrom();
  const target = new URL(`${url}/api/v1/projects/${encodeURIComponent(project)}/${resource}`);
  for (const [name, value] of Object.entries(query)) if (value) target.searchParams.set(name, value);
  const response = await send(target, timeoutMs, {
    method: 'POST',
    body: Buffer.from(body),
    headers: { 'content-type': contentType, ...(token && { authorization: `Bearer ${token}` }) },
    // A redirect would turn the POST into a GET, or lead to a sign-in page that answers 200.
    redirect: 'manual',
  });
  const answer: unknown = await response.json().catch(() => undefined);
  if (!response.ok)
    throw new InputError(`${url} refused the upload (${response.status}): ${causeOf(response, answer)}`);
  if (answer === undefined) throw new InputError(`${url} did not answer as a Shimboard dashboard: check SHIMBOARD_URL`);
  return {
    created: response.status === 201,
    body: answer as Body,
    projectUrl: `${url}/p/${encodeURIComponent(project)}`,
  };
}

async function send(target: URL, timeoutMs: number, request: RequestInit): Promise<Response> {
  for (let attempt = 0; ; attempt++) {
    const delay = RETRY_DELAYS_MS[attempt];
    try {
      const response = await fetch(target, { ...request, signal: AbortSignal.timeout(timeoutMs) });
      if (delay === undefined || !BUSY.has(response.status)) return response;
      await response.body?.cancel();
    } catch (error) {
      const { name, cause } = error as Error & { cause?: NodeJS.ErrnoException };
      if (name === 'TimeoutError') throw new InputError(`${target.origin} did not answer in ${timeoutMs / 1000} s`);
      if (delay === undefined) {
        throw new InputError(`Could not reach ${target.origin}: ${cause?.code ?? messageOf(cause ?? error)}`);
      }
    }
    await sleep(delay);
  }
}

function causeOf(response: Response, answer: unknown): string {
  const detail = (answer as { detail?: unknown } | null | undefined)?.detail;
  if (typeof detail === 'string') return detail.replace(/\s+/g, ' ');
  const location = response.headers.get('location');
  return location ? `it redirects to ${location}: check SHIMBOARD_URL` : response.statusText;
}
