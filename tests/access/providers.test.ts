import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { CLIENT, mockProvider } from './mock-provider';
import { ADMIN, PASSWORD, sharedServer, type SharedServer } from './shared-server';
import { visitor } from './visitor';

// Never contacted: the tests take the path of each address and send it to the server on loopback.
const PUBLIC_URL = 'https://board.example';

let provider: Awaited<ReturnType<typeof mockProvider>>;
let team: SharedServer;

const start = (more = {}) =>
  sharedServer({
    env: {
      SHIMBOARD_PUBLIC_URL: PUBLIC_URL,
      SHIMBOARD_OIDC_ISSUER: provider.issuer,
      SHIMBOARD_OIDC_CLIENT_ID: CLIENT.id,
      SHIMBOARD_OIDC_CLIENT_SECRET: CLIENT.secret,
      SHIMBOARD_OIDC_NAME: 'Test provider',
      SHIMBOARD_GITHUB_CLIENT_ID: 'github-client',
      SHIMBOARD_GITHUB_CLIENT_SECRET: 'github-client-secret',
      ...more,
    },
    args: ['--behind-proxy'],
  });

beforeAll(async () => {
  provider = await mockProvider();
  team = await start();
});
afterAll(async () => {
  await team.server.stop();
  provider.close();
});

async function signIn(email: string, claims = {}, { server = team.server, keepCookies = true } = {}) {
  const client = visitor(server.url);
  const { json } = await client.send('POST', '/api/auth/provider', {
    provider: 'oidc',
    next: '/p/app/team?by=engineer',
  });
  const back = provider.approve(json.url, {
    sub: email,
    email,
    email_verified: true,
    name: 'From provider',
    ...claims,
  });
  expect(back.origin).toBe(PUBLIC_URL);
  if (!keepCookies) client.cookies.clear();
  const location = (await client.get(back.pathname + back.search)).headers.get('location')!;
  return { client, location, signedIn: (await client.get('/api/v1/projects')).status === 200 };
}

it('lets an invited email in with its role, again later, and keeps none of its tokens', async () => {
  await team.invite('invited@example.com', 'member');
  const first = await signIn('Invited@example.com', { role: 'admin' });
  expect(first).toMatchObject({ signedIn: true, location: '/p/app/team?by=engineer' });
  expect(await team.personOf('invited@example.com')).toMatchObject({ name: 'From provider', role: 'member' });
  expect((await team.admin.get('/api/v1/people')).json.invitations).toEqual([]);
  expect((await signIn('Invited@example.com')).signedIn).toBe(true);
  const log = readFileSync(join(team.server.dataDir, 'shimboard.db-wal'), 'latin1');
  expect([log.includes('From provider'), log.includes('provider-access-token')]).toEqual([true, false]);
});

it('turns away an email that nobody invited, and says why', async () => {
  const { client, location, signedIn } = await signIn('uninvited@example.com');
  expect(signedIn).toBe(false);
  expect((await client.get(location)).text).toContain('Ask an admin to invite it');
});

it('matches an account or an invitation only by a verified email', async () => {
  await team.invite('waiting@example.com', 'admin');
  expect((await signIn('waiting@example.com', { email_verified: false })).signedIn).toBe(false);
  expect((await signIn(ADMIN, { email_verified: undefined })).signedIn).toBe(false);
  expect((await (await signIn(ADMIN)).client.get('/api/v1/people')).status).toBe(200);
});

it.each([{ aud: 'another-client' }, { nonce: 'another' }, { exp: 1 }])(
  'refuses an ID token with %o',
  async (claims) => {
    expect((await signIn(ADMIN, claims)).signedIn).toBe(false);
  },
);

it('refuses a callback in a browser that did not start the sign-in', async () => {
  expect((await signIn(ADMIN, {}, { keepCookies: false })).signedIn).toBe(false);
});

it('offers both providers, and sends the browser to GitHub with the callback', async () => {
  const client = visitor(team.server.url);
  const { text } = await client.get('/sign-in');
  expect(['Test provider', 'GitHub', CLIENT.secret].map((part) => text.includes(part))).toEqual([true, true, false]);
  const url = new URL((await client.send('POST', '/api/auth/provider', { provider: 'github' })).json.url);
  expect(url.origin).toBe('https://github.com');
  expect(Object.fromEntries(url.searchParams)).toMatchObject({
    client_id: 'github-client',
    redirect_uri: `${PUBLIC_URL}/api/auth/callback/github`,
  });
});

it('takes passwords while the provider is down, recovers, and trusts its emails when told to', async () => {
  provider.state.down = true;
  const { server } = await start({ SHIMBOARD_OIDC_TRUST_EMAIL: 'true' });
  onTestFinished(() => server.stop());
  const client = visitor(server.url);
  expect((await client.send('POST', '/api/auth/provider', { provider: 'oidc' })).status).toBe(502);
  expect((await client.send('POST', '/api/auth/sign-in', { email: ADMIN, password: PASSWORD })).status).toBe(204);
  provider.state.down = false;
  expect((await signIn(ADMIN, { email_verified: undefined }, { server })).signedIn).toBe(true);
});
