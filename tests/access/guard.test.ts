import { once } from 'node:events';
import { createServer, request, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { guardRequest } from '@/lib/auth/guard';
import { GUARD_HEADERS } from '@/lib/auth/request-headers';
import { readAccessSettings, type AccessFlags } from '@/lib/auth/settings';

/** A server on loopback that answers with the headers that the guard let through. */
async function guarded(flags: Partial<AccessFlags> = {}, env = {}) {
  const settings = readAccessSettings({ host: '127.0.0.1', ...flags }, env);
  const server = createServer((incoming, outgoing) => {
    if (guardRequest(settings, incoming, outgoing)) outgoing.end(JSON.stringify(incoming.headers));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const { port } = server.address() as AddressInfo;
  const send = async (headers: Record<string, string> = {}, method = 'GET') => {
    const sent = request({ host: '127.0.0.1', port, method, headers, agent: false }).end();
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    return {
      status: response.statusCode,
      headers: response.headers,
      body: (await json(response)) as Record<string, string>,
    };
  };
  return { send, port };
}

describe('with sign-in off', () => {
  it.each(['localhost:3000', 'LOCALHOST', '127.0.0.1:8080', '[::1]:3000'])('serves the host %s', async (host) => {
    expect((await (await guarded()).send({ host })).status).toBe(200);
  });

  it.each(['other.example', 'localhost.other.example', '127.0.0.1.other.example', '192.0.2.1:3000', '0.0.0.0'])(
    'refuses the host %s',
    async (host) => {
      const { status, headers, body } = await (await guarded()).send({ host });
      expect([status, headers['content-type']]).toEqual([403, 'application/problem+json']);
      expect(body.detail).toContain('Host');
    },
  );

  it.each(['other.example@localhost', 'localhost/path', 'localhost:99999'])(
    'refuses the malformed host %s',
    async (host) => {
      expect((await (await guarded()).send({ host })).status).toBe(400);
    },
  );

  it.each([
    'forwarded',
    'via',
    'x-forwarded-for',
    'x-forwarded-host',
    'x-forwarded-proto',
    'x-real-ip',
    'cf-connecting-ip',
    'true-client-ip',
  ])('refuses a request with a %s header, and names the setting to use', async (header) => {
    const { status, body } = await (await guarded()).send({ [header]: '127.0.0.1' });
    expect(status).toBe(403);
    expect(body.detail).toContain('--behind-proxy');
  });
});

describe.each([{}, { behindProxy: true }])('with %o', (flags) => {
  it('refuses another origin, on reads too', async () => {
    const { send, port } = await guarded(flags);
    for (const origin of [
      'https://other.example',
      'null',
      `http://127.0.0.1:${port + 1}`,
      `http://other.example:${port}`,
    ]) {
      expect((await send({ origin }, 'POST')).status, origin).toBe(403);
      expect((await send({ origin })).status, origin).toBe(403);
    }
    expect((await send({ origin: `http://127.0.0.1:${port}` }, 'POST')).status).toBe(200);
  });

  it('refuses a write that the browser calls cross-site, and follows a link from there', async () => {
    const { send } = await guarded(flags);
    expect((await send({ 'sec-fetch-site': 'cross-site' }, 'DELETE')).status).toBe(403);
    expect((await send({ 'sec-fetch-site': 'same-site' }, 'POST')).status).toBe(403);
    expect((await send({ 'sec-fetch-site': 'same-origin' }, 'POST')).status).toBe(200);
    expect((await send({ 'sec-fetch-site': 'cross-site' })).status).toBe(200);
  });

  it('sends a policy with a fresh nonce, and overwrites what the app relies on', async () => {
    const { send } = await guarded(flags);
    const forged = Object.fromEntries(Object.values(GUARD_HEADERS).map((name) => [name, 'forged']));
    const [first, second] = [await send(forged), await send()];
    expect(Object.values(first.body)).not.toContain('forged');
    expect(first.headers['content-security-policy']).toContain(
      `script-src 'self' 'nonce-${first.body[GUARD_HEADERS.nonce]}';`,
    );
    expect(second.body[GUARD_HEADERS.nonce]).not.toBe(first.body[GUARD_HEADERS.nonce]);
  });
});

describe('with a public URL', () => {
  const publicUrl = 'https://board.example';

  it('serves its host and plain addresses, and no other name', async () => {
    const { send } = await guarded({ publicUrl });
    const own = await send({ host: 'board.example', origin: publicUrl }, 'POST');
    expect([own.status, own.body[GUARD_HEADERS.origin]]).toEqual([200, publicUrl]);
    expect(own.headers['strict-transport-security']).toBeDefined();
    expect((await send({ origin: publicUrl }, 'POST')).status).toBe(200);
    expect((await send({ host: 'board.example', origin: 'http://board.example' }, 'POST')).status).toBe(403);
    expect((await send({ host: 'other.example' })).status).toBe(403);
  });

  it('takes the host from a proxy only when told that there is one', async () => {
    const headers = { host: 'upstream:3000', 'x-forwarded-host': 'board.example' };
    expect((await (await guarded({ publicUrl })).send(headers)).status).toBe(403);
    expect((await (await guarded({ publicUrl, behindProxy: true })).send(headers)).status).toBe(200);
  });
});

describe("the client's address", () => {
  it.each([
    ['0', '127.0.0.1'],
    ['1', '192.0.2.3'],
    ['2', '192.0.2.2'],
  ])('behind %s proxies is %s', async (proxies, expected) => {
    const { send } = await guarded({ publicUrl: 'http://board.example' }, { SHIMBOARD_BEHIND_PROXY: proxies });
    const { body } = await send({ 'x-forwarded-for': '192.0.2.1, 192.0.2.2, 192.0.2.3:50123' });
    expect(body[GUARD_HEADERS.client]).toBe(expected);
  });
});
