import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Refusal } from '@/lib/input/refusal';
import { isIpAddress, isLoopback, originOfHost } from './address';
import { explainWrongMethod, PROBLEM_TYPE, problemJson } from './problem';
import { GUARD_HEADERS } from './request-headers';
import { contentSecurityPolicy, SECURITY_HEADERS } from './security-headers';
import type { AccessSettings } from './settings';

const PROXY_HEADER =
  /^(?:forwarded|via|x-forwarded(?:-.+)?|x-original-.+|.+-(?:real|client|connecting)-ip|tailscale-.+)$/;
const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

/**
 * Sets the security headers, and answers a request that must not reach the app; true means "go on".
 * It has to run before Next.js, which adds `x-forwarded-*` headers of its own to every request.
 */
export function guardRequest(
  settings: AccessSettings,
  request: IncomingMessage,
  response: ServerResponse,
  dev = false,
): boolean {
  const nonce = randomBytes(16).toString('base64');
  const policy = contentSecurityPolicy(nonce, dev);
  response.setHeaders(new Map(Object.entries({ ...SECURITY_HEADERS, 'content-security-policy': policy })));
  try {
    if (!settings.signIn) refuseProxies(request);
    const origin = ownOrigin(settings, request);
    refuseOtherSites(request, origin);
    refuseBrokenPath(request);
    if (origin.protocol === 'https:') response.setHeader('strict-transport-security', 'max-age=31536000');
    Object.assign(request.headers, {
      // Next.js takes the nonce for its scripts from the request's copy of the policy.
      'content-security-policy': policy,
      [GUARD_HEADERS.nonce]: nonce,
      [GUARD_HEADERS.client]: clientAddress(settings, request),
      [GUARD_HEADERS.origin]: origin.origin,
      [GUARD_HEADERS.path]: request.url,
    });
    if (request.url?.startsWith('/api/')) explainWrongMethod(response);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    response.writeHead(error.status, { 'content-type': PROBLEM_TYPE }).end(problemJson(error.status, error.message));
    return false;
  }
}

function refuseProxies({ headers }: IncomingMessage): void {
  const header = Object.keys(headers).find((name) => PROXY_HEADER.test(name));
  if (!header) return;
  throw new Refusal(
    403,
    `This request came through a proxy (it has a ${header} header), and sign-in is off. To share the dashboard, start it with --behind-proxy.`,
  );
}

/** The origin that the client addressed, once it is known to be one of this server's. */
function ownOrigin({ signIn, publicUrl, proxies }: AccessSettings, request: IncomingMessage): URL {
  const forwarded = (name: string): string | undefined => (proxies ? listed(request, name)[0] : undefined);
  const protocol = forwarded('x-forwarded-proto') === 'https' ? 'https:' : 'http:';
  const origin = originOfHost(forwarded('x-forwarded-host') ?? request.headers.host, protocol);
  if (!origin) throw new Refusal(400, 'The Host header is missing or malformed.');
  if (!signIn) {
    // Any other name may be a site that has pointed its own DNS record at this machine.
    if (isLoopback(origin.hostname)) return origin;
    throw new Refusal(403, 'The Host header must be localhost or a loopback address while sign-in is off.');
  }
  if (!publicUrl) return origin;
  const known = new URL(publicUrl);
  if (origin.hostname === known.hostname) return known;
  if (isLoopback(origin.hostname) || isIpAddress(origin.hostname)) {
    // A proxy may put its upstream's address in Host, and health checks come by address.
    return request.headers.origin === publicUrl ? known : origin;
  }
  throw new Refusal(403, `The Host header must be ${known.host}. Have the proxy pass it on.`);
}

function refuseOtherSites({ headers, method = 'GET' }: IncomingMessage, own: URL): void {
  if (headers.origin !== undefined && !isSameServer(URL.parse(headers.origin), own)) {
    throw new Refusal(403, `The Origin header is not ${own.origin}: requests from other sites are refused.`);
  }
  const site = headers['sec-fetch-site'];
  if (!SAFE_METHODS.has(method) && site !== undefined && site !== 'same-origin' && site !== 'none') {
    throw new Refusal(403, 'Writes from other sites are refused.');
  }
}

function refuseBrokenPath({ url = '' }: IncomingMessage): void {
  try {
    decodeURIComponent(url.split('?')[0]!);
  } catch {
    throw new Refusal(400, 'The path has a % that does not start an escape of UTF-8 text.');
  }
}

function isSameServer(origin: URL | null, own: URL): boolean {
  if (!origin) return false;
  // A proxy that ends TLS may not say so, which makes the https form of an http origin the same server.
  if (origin.protocol !== own.protocol && origin.protocol !== 'https:') return false;
  return (
    origin.host === own.host || (origin.port === own.port && [origin, own].every((url) => isLoopback(url.hostname)))
  );
}

/** Each proxy appends the address that it saw, so entries further left than the proxies' own are the client's word. */
function clientAddress({ proxies }: AccessSettings, request: IncomingMessage): string {
  const forwarded = proxies ? listed(request, 'x-forwarded-for').at(-proxies) : undefined;
  // Some proxies add the client's port, which changes with each connection.
  return forwarded?.replace(/^([\d.]+|\[.*\]):\d+$/, '$1') ?? request.socket.remoteAddress ?? 'unknown';
}

function listed(request: IncomingMessage, header: string): string[] {
  return String(request.headers[header] ?? '').match(/[^,\s]+/g) ?? [];
}
