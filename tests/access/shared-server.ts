import { expect } from 'vitest';
import { startServer } from '../support/server';
import { visitor } from './visitor';

export const PASSWORD = 'a long test password';
export const ADMIN = 'admin@example.com';

/** The code of the last link in `text`. */
export const codeIn = (text: string) => [...text.matchAll(/\?code=(\w+)/g)].at(-1)![1]!;

/** A server with sign-in on, its first admin, and ways to add people and tokens through the API. */
export async function sharedServer(options: Parameters<typeof startServer>[0] = {}) {
  const server = await startServer({ args: ['--behind-proxy'], ...options });
  const admin = visitor(server.url);
  const create = async (path: string, body: unknown) => {
    const response = await admin.send('POST', path, body);
    expect(response.status, response.text).toBe(201);
    return response.json;
  };
  await create('/api/auth/join', { code: codeIn(server.output()), name: 'Admin', email: ADMIN, password: PASSWORD });

  const invite = async (email: string, role: string) =>
    codeIn((await create('/api/v1/invitations', { email, role })).link);
  const addPerson = async (email: string, role: string) => {
    const person = visitor(server.url);
    const form = { code: await invite(email, role), name: `Test ${role}`, password: PASSWORD };
    expect((await person.send('POST', '/api/auth/join', form)).status).toBe(201);
    return person;
  };
  const addProject = async (name: string): Promise<string> => (await create('/api/v1/projects', { name })).slug;
  const addToken = async (slug: string, scope: string) => {
    const { id, token } = await create(`/api/v1/projects/${slug}/tokens`, { name: `${scope} token`, scope });
    return { id, token, ...visitor(server.url, { authorization: `Bearer ${token}` }) };
  };
  const personOf = async (email: string) =>
    (await admin.get('/api/v1/people')).json.people.find((person: { email: string }) => person.email === email);
  return { server, admin, invite, addPerson, addProject, addToken, personOf };
}

export type SharedServer = Awaited<ReturnType<typeof sharedServer>>;
