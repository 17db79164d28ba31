import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startServer, type TestServer } from '../support/server';

let server: TestServer;
let slug: string;

beforeAll(async () => {
  server = await startServer();
  slug = await server.addProject({ name: 'Local' });
});
afterAll(() => server.stop());

/** `fetch` does not send a `Host` or an `Upgrade` of the caller's. */
async function statusOf(path: string, headers: Record<string, string>) {
  const [response] = (await once(request(server.url + path, { headers, agent: false }).end(), 'response')) as [
    IncomingMessage,
  ];
  return response.resume().statusCode;
}

it('needs no login, and prints no set-up link', async () => {
  expect((await server.request(`/p/${slug}/settings`)).status).toBe(200);
  expect((await server.request('/sign-in')).headers.get('location')).toBe('/');
  expect(server.output()).not.toContain('code=');
  const invitation = await server.request('/api/v1/invitations', { body: { email: 'a@example.com', role: 'admin' } });
  expect(invitation).toMatchObject({ status: 409, body: { detail: expect.stringContaining('Sign-in is off') } });
});

it.each(['/api/health', '/p/local/settings', '/icon.svg'])('guards %s', async (path) => {
  expect(await statusOf(path, {})).toBe(200);
  expect(await statusOf(path, { host: 'other.example' })).toBe(403);
  expect(await statusOf(path, { origin: 'https://other.example' })).toBe(403);
  expect(await statusOf(path, { 'x-forwarded-for': '192.0.2.1' })).toBe(403);
});

it('guards a request that offers another protocol, as HTTP/2 clients do, and answers it plainly', async () => {
  const offer = { connection: 'Upgrade', upgrade: 'h2c' };
  expect(await statusOf('/api/health', offer)).toBe(200);
  expect(await statusOf('/api/health', { ...offer, host: 'other.example' })).toBe(403);
});

it("gives every inline script the policy's nonce", async () => {
  const { headers, body } = await server.request(`/p/${slug}/settings`);
  const nonce = /'nonce-([^']+)'/.exec(headers.get('content-security-policy')!)![1];
  const inline: string[] = body.match(/<script(?![^>]* src=)[^>]*>/g);
  expect(inline.length).toBeGreaterThan(0);
  expect(inline.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([]);
});

it('holds a token to its scope, so that CI can be tried out before the dashboard is shared', async () => {
  const { token } = (await server.request(`/api/v1/projects/${slug}/tokens`, { body: { name: 'CI', scope: 'upload' } }))
    .body;
  const headers = { authorization: `Bearer ${token}` };
  expect((await server.request(`/api/v1/projects/${slug}/packages`, { headers })).status).toBe(403);
});

it('answers a body that is too large with its limit', async () => {
  const { status, body } = await server.request('/api/v1/projects', { body: new Uint8Array(20 * 2 ** 20) });
  expect([status, body.detail]).toEqual([413, expect.stringContaining('256 kB')]);
});

it.each([
  ['/api/v1/projects/local/scans', 405, 'does not take GET'],
  ['/api/v2/anything', 404, 'no API route'],
  ['/api/v1/projects/100%/packages', 400, '%'],
])('answers GET %s with a problem document', async (path, status, cause) => {
  const response = await server.request(path);
  expect(response.headers.get('content-type')).toBe('application/problem+json');
  expect(response).toMatchObject({ status, body: { status, detail: expect.stringContaining(cause) } });
});
