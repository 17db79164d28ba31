import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { BIN, shimboard } from '../support/cli';
import { scratchFolder } from '../support/scratch';
import { ADMIN, PASSWORD, sharedServer, type SharedServer } from './shared-server';
import { visitor, type Visitor } from './visitor';

let team: SharedServer;
beforeAll(async () => void (team = await sharedServer()));
afterAll(() => team.server.stop());

const stranger = (headers = {}) => visitor(team.server.url, headers);
const signIn = (client: Visitor, email: string, password = PASSWORD) =>
  client.send('POST', '/api/auth/sign-in', { email, password });
const accept = (code: string, more = {}) =>
  stranger().send('POST', '/api/auth/join', { code, name: 'New', password: PASSWORD, ...more });
const isSignedIn = async (client: Visitor) => (await client.get('/api/v1/projects')).status === 200;

describe('signing in', () => {
  it('takes the email in any case, and sets a cookie that scripts and other sites cannot use', async () => {
    const { status, headers } = await signIn(stranger({ 'x-forwarded-proto': 'https' }), ' Admin@Example.com ');
    expect(status).toBe(204);
    expect(headers.get('set-cookie')!.split('; ')).toEqual(
      expect.arrayContaining(['HttpOnly', 'SameSite=Lax', 'Secure']),
    );
  });

  it('answers a wrong password as it does an unknown email', async () => {
    const wrong = await signIn(stranger(), ADMIN, 'not the password');
    expect(wrong.status).toBe(401);
    expect((await signIn(stranger(), 'unknown@example.com')).text).toBe(wrong.text);
  });

  it('is limited by the address that the proxy saw, whatever the client claims', async () => {
    const from = (claimed: number, seen: number) =>
      stranger({ 'x-forwarded-for': `198.51.100.${claimed}, 192.0.2.${seen}` });
    for (let guess = 0; guess < 5; guess++)
      expect((await signIn(from(guess, 1), ADMIN, 'a wrong guess')).status).toBe(401);
    const refused = await signIn(from(9, 1), ADMIN);
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await signIn(from(9, 2), ADMIN)).status).toBe(204);
  });

  it('ends the session on the server at sign-out', async () => {
    const [client, copy] = [stranger(), stranger()];
    await signIn(client, ADMIN);
    client.cookies.forEach((value, name) => copy.cookies.set(name, value));
    expect(await isSignedIn(copy)).toBe(true);
    await client.send('POST', '/api/auth/sign-out');
    expect(await isSignedIn(copy)).toBe(false);
  });

  it.each(['sign-up/email', 'sign-in/email', 'update-user', 'request-password-reset'])(
    "keeps the library's %s closed",
    async (path) => {
      const form = { name: 'New', email: 'new@example.com', password: PASSWORD };
      expect((await team.admin.send('POST', `/api/auth/${path}`, form)).status).toBe(404);
    },
  );

  it("refuses a write from another site that carries an admin's cookie", async () => {
    const { status } = await team.admin.send(
      'POST',
      '/api/v1/projects',
      { name: 'x' },
      { origin: 'https://other.example' },
    );
    expect(status).toBe(403);
  });
});

describe('an invitation', () => {
  it('gives its own email and role, once', async () => {
    const code = await team.invite('once@example.com', 'viewer');
    expect((await accept(code, { email: 'chosen@example.com', role: 'admin' })).status).toBe(201);
    expect(await team.personOf('once@example.com')).toMatchObject({ role: 'viewer' });
    expect((await accept(code)).status).toBe(404);
    const again = await team.admin.send('POST', '/api/v1/invitations', { email: 'ONCE@example.com', role: 'admin' });
    expect(again.status).toBe(409);
  });

  it('is void once replaced or withdrawn', async () => {
    const replaced = await team.invite('twice@example.com', 'admin');
    const withdrawn = await team.invite('twice@example.com', 'viewer');
    const { invitations } = (await team.admin.get('/api/v1/people')).json;
    expect(invitations).toMatchObject([{ email: 'twice@example.com', role: 'viewer' }]);
    await team.admin.send('DELETE', `/api/v1/invitations/${invitations[0].id}`);
    expect([(await accept(replaced)).status, (await accept(withdrawn)).status]).toEqual([404, 404]);
  });
});

describe('roles', () => {
  it('apply to sessions that are already open', async () => {
    const person = await team.addPerson('moving@example.com', 'admin');
    const path = `/api/v1/people/${(await team.personOf('moving@example.com')).id}`;
    expect((await person.get('/api/v1/people')).status).toBe(200);
    await team.admin.send('PATCH', path, { role: 'member' });
    expect((await person.get('/api/v1/people')).status).toBe(403);
    await team.admin.send('DELETE', path);
    expect(await isSignedIn(person)).toBe(false);
    expect((await signIn(stranger(), 'moving@example.com')).status).toBe(401);
  });

  it('always leave an admin', async () => {
    const path = `/api/v1/people/${(await team.personOf(ADMIN)).id}`;
    expect((await team.admin.send('PATCH', path, { role: 'member' })).json.detail).toContain('only admin');
    expect((await team.admin.send('DELETE', path)).status).toBe(409);
  });
});

describe('a password', () => {
  it('is changed with the current one, which ends the other sessions', async () => {
    const [here, elsewhere] = [await team.addPerson('changing@example.com', 'viewer'), stranger()];
    await signIn(elsewhere, 'changing@example.com');
    const change = (currentPassword: string) =>
      here.send('PUT', '/api/auth/password', { currentPassword, newPassword: 'another password' });
    expect((await change('not the password')).status).toBe(400);
    expect((await change(PASSWORD)).status).toBe(204);
    expect([await isSignedIn(here), await isSignedIn(elsewhere)]).toEqual([true, false]);
    expect((await signIn(elsewhere, 'changing@example.com', 'another password')).status).toBe(204);
  });

  it('is reset from the command line while the server runs', async () => {
    const person = await team.addPerson('lost@example.com', 'member');
    const args = ['reset-password', 'Lost@example.com', '--data', team.server.dataDir];
    const { stdout } = await shimboard(args);
    expect(await isSignedIn(person)).toBe(false);
    expect((await signIn(person, 'lost@example.com')).status).toBe(401);
    expect((await signIn(person, 'lost@example.com', stdout.trim())).status).toBe(204);

    const input = Buffer.from('\ufeffmot de passe choisi é\r\n', 'utf16le');
    execFileSync(process.execPath, [BIN, ...args, '--password-stdin'], { input, stdio: 'pipe' });
    expect((await signIn(person, 'lost@example.com', 'mot de passe choisi é')).status).toBe(204);
  });

  it('is not reset for an unknown email, in the wrong folder or to nothing', async () => {
    const data = ['--data', team.server.dataDir];
    for (const [args, cause] of [
      [['unknown@example.com', ...data], 'no account'],
      [[ADMIN, '--data', scratchFolder()], 'no database'],
      [[ADMIN, ...data, '--password-stdin'], 'at least 10'],
    ] as const) {
      expect(await shimboard(['reset-password', ...args])).toMatchObject({
        code: 2,
        stderr: expect.stringContaining(cause),
      });
    }
  });
});

describe('a token', () => {
  it('works until it is revoked, which only its own project can do', async () => {
    const [slug, other] = [await team.addProject('Tokens'), await team.addProject('Other')];
    const reader = await team.addToken(slug, 'read');
    const project = `/api/v1/projects/${slug}`;
    expect((await team.admin.send('DELETE', `/api/v1/projects/${other}/tokens/${reader.id}`)).status).toBe(404);
    expect((await reader.get(project)).status).toBe(200);
    const listed = await team.admin.get(`${project}/tokens`);
    expect(listed.json.tokens).toMatchObject([{ hint: reader.token.slice(-4), lastUsedAt: expect.any(String) }]);
    expect(listed.text + (await team.admin.get(`/p/${slug}/settings`)).text).not.toContain(reader.token);
    await team.admin.send('DELETE', `${project}/tokens/${reader.id}`);
    expect(await reader.get(project)).toMatchObject({
      status: 401,
      json: { detail: expect.stringContaining('revoked') },
    });
  });

  it('is not on disk or in the log, nor is a password or an invitation', async () => {
    const { token } = await team.addToken(await team.addProject('Stored'), 'upload');
    const code = await team.invite('stored@example.com', 'viewer');
    const { dataDir, output } = team.server;
    const files = readdirSync(dataDir).filter((name) => name.startsWith('shimboard.db'));
    const kept = files.map((name) => readFileSync(join(dataDir, name), 'latin1')).join('') + output();
    expect(['stored@example.com', token, code, PASSWORD].map((text) => kept.includes(text))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });
});

it('shows the badge to anyone only while an admin says so', async () => {
  const project = `/api/v1/projects/${await team.addProject('Badge')}`;
  const statuses = [(await stranger().get(`${project}/badge.svg`)).status];
  for (const isPublic of [true, false]) {
    await team.admin.send('PUT', `${project}/badge-visibility`, { public: isPublic });
    statuses.push((await stranger().get(`${project}/badge.svg`)).status);
    expect((await stranger().get(project)).status).toBe(401);
  }
  expect(statuses).toEqual([401, 200, 401]);
});
