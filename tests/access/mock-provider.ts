import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export const CLIENT = { id: 'test-client', secret: 'test-client-secret' };

const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');

/** An OpenID Connect provider on loopback, which checks the client's secret and PKCE. */
export async function mockProvider() {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const grants = new Map<string, { request: URLSearchParams; claims: object }>();
  const state = { down: false };

  function tokens(form: URLSearchParams) {
    const grant = grants.get(form.get('code')!);
    const challenge = createHash('sha256')
      .update(form.get('code_verifier') ?? '')
      .digest('base64url');
    if (form.get('client_secret') !== CLIENT.secret || challenge !== grant?.request.get('code_challenge'))
      return undefined;
    const iat = Math.floor(Date.now() / 1000);
    const claims = {
      iss: issuer,
      aud: CLIENT.id,
      iat,
      exp: iat + 600,
      nonce: grant.request.get('nonce'),
      ...grant.claims,
    };
    const signed = `${encode({ alg: 'RS256', kid: 'key' })}.${encode(claims)}`;
    const signature = sign('sha256', Buffer.from(signed), privateKey).toString('base64url');
    return { token_type: 'Bearer', access_token: 'provider-access-token', id_token: `${signed}.${signature}` };
  }

  const server = createServer(async (request, response) => {
    const answer = {
      '/.well-known/openid-configuration': {
        issuer,
        authorization_endpoint: `${issuer}/authorize`,
        token_endpoint: `${issuer}/token`,
        jwks_uri: `${issuer}/keys`,
        id_token_signing_alg_values_supported: ['RS256'],
      },
      '/keys': { keys: [{ ...publicKey.export({ format: 'jwk' }), kid: 'key', alg: 'RS256' }] },
      '/token': tokens(new URLSearchParams(await text(request))),
    }[request.url!];
    if (state.down || !answer) response.writeHead(state.down ? 503 : 400).end();
    else response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(answer));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const issuer: string = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  /** Stands for someone signing in at `authorizationUrl`, and returns where their browser is sent back to. */
  function approve(authorizationUrl: string, claims: object) {
    const request = new URL(authorizationUrl).searchParams;
    const code = crypto.randomUUID();
    grants.set(code, { request, claims });
    return new URL(`${request.get('redirect_uri')}?${new URLSearchParams({ code, state: request.get('state')! })}`);
  }
  return { issuer, state, approve, close: () => server.close() };
}
