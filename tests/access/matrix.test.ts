import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch';
import { until } from '../support/server';
import { CALLERS, PAGES, ROUTES, type Caller } from './rules';
import { sharedServer, type SharedServer } from './shared-server';
import { visitor, type Visitor } from './visitor';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const PROJECT_NAME = 'Name That Must Not Leak';
const PACKAGE = 'react-native-config';

const filesIn = (folder: string) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[cm]?[jt]sx?$/.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);
const sourceOf = (file: string) => readFileSync(join(ROOT, file), 'utf8');
const pathOf = (file: string) => file.replace(/^app|\/\([^/]+\)|\/[^/]+$/g, '') || '/';

const appFiles = filesIn('app');
const pages = appFiles.filter((file) => /\/page\.\w+$/.test(file)).map((file) => ({ file, name: pathOf(file) }));
const routes: { name: string; method: string; path: string; wrapped: boolean }[] = [];
for (const file of appFiles.filter((file) => /\/route\.\w+$/.test(file))) {
  const handlers = await import(join(ROOT, file));
  for (const method of METHODS.filter((method) => method in handlers)) {
    routes.push({ name: `${method} ${pathOf(file)}`, method, path: pathOf(file), wrapped: 'spec' in handlers[method] });
  }
}

let team: SharedServer;
let slug: string;
let callers: Record<Caller, Visitor>;

beforeAll(async () => {
  team = await sharedServer();
  slug = await team.addProject('Matrix');
  const other = await team.addProject('Other');
  await team.admin.send('PATCH', `/api/v1/projects/${slug}`, { name: PROJECT_NAME });
  const packages = [{ name: PACKAGE, status: 'pending', uses: [], findings: [] }];
  await team.admin.send('POST', `/api/v1/projects/${slug}/scans`, {
    formatVersion: 1,
    commit: null,
    packages,
    findings: [],
    nativeSettings: [
      { id: 'ios:a', platform: 'ios', kind: 'info-plist', key: 'A', file: 'Info.plist', line: 1, status: 'missing' },
    ],
  });
  callers = {
    nobody: visitor(team.server.url),
    "another project's read token": await team.addToken(other, 'read'),
    "another project's upload token": await team.addToken(other, 'upload'),
    'read token': await team.addToken(slug, 'read'),
    'upload token': await team.addToken(slug, 'upload'),
    viewer: await team.addPerson('viewer@example.com', 'viewer'),
    member: await team.addPerson('member@example.com', 'member'),
    admin: await team.addPerson('second-admin@example.com', 'admin'),
  };
});
afterAll(() => team.server.stop());

const fill = (path: string, project = slug) =>
  path
    .replace('[slug]', project)
    .replace('[job]', 'services')
    .replace(/\[(?:\.\.\.)?name\]/, PACKAGE)
    .replace(/\[+[^/]+\]/g, '999999');

async function askEveryone(ask: (client: Visitor, caller: Caller) => Promise<unknown>) {
  const answers: Record<string, unknown> = {};
  for (const caller of CALLERS) answers[caller] = await ask(callers[caller], caller);
  return answers;
}

it('has a rule for every route and page, and for nothing else', () => {
  expect(routes.map(({ name }) => name).sort()).toEqual(Object.keys(ROUTES).sort());
  expect(pages.map(({ name }) => name).sort()).toEqual(Object.keys(PAGES).sort());
});

it('finds no way in that goes round the rules', () => {
  expect(routes.filter(({ wrapped }) => !wrapped)).toEqual([]);
  // A layout's check does not count: a browser can ask for a page without its layouts.
  expect(pages.filter(({ file }) => !/\bauthorizePage\(/.test(sourceOf(file)))).toEqual([]);
  expect(
    appFiles.filter((file) => /\/(?:sitemap|robots|manifest|(?:apple-)?icon\d*|\w+-image\d*)\.\w+$/.test(file)),
  ).toEqual([]);
});

it('finds no server action, in the source or in the build', () => {
  expect([...appFiles, ...filesIn('lib')].filter((file) => /^\s*['"]use server['"]/m.test(sourceOf(file)))).toEqual([]);
  const { node, edge } = JSON.parse(sourceOf('.next/server/server-reference-manifest.json'));
  expect({ ...node, ...edge }).toEqual({});
});

it.each(pages)('page $name', async ({ name }) => {
  const answers = await askEveryone(async (client) => {
    const { status, headers, text } = await client.get(fill(name));
    // Once a page has begun to stream, Next.js redirects from inside the document.
    const target = headers.get('location') ?? /NEXT_REDIRECT;\w+;([^;]+)/.exec(text)?.[1] ?? '';
    if (target.startsWith('/no-access')) return 'no access';
    if (target.startsWith('/sign-in'))
      return text.includes(PROJECT_NAME) || text.includes(`>${PACKAGE}<`) ? 'leaked' : 'sign in';
    return status < 500 ? 'allowed' : status;
  });
  const refusal = (caller: Caller) => (caller === 'viewer' || caller === 'member' ? 'no access' : 'sign in');
  expect(answers).toEqual(
    await askEveryone(async (_, caller) => (PAGES[name]?.includes(caller) ? 'allowed' : refusal(caller))),
  );
});

it("shows a member neither the server's paths nor a secret, and an admin no secret", async () => {
  const { url, dataDir } = team.server;
  const folder = scratchFolder();
  // Both scans fail, so that their errors are read too: the folder holds no app, and this server is no git host.
  const withCredentials = `${url.replace('//', '//user:url-secret@')}/api/app.git`;
  for (const repository of [folder, withCredentials]) {
    const project = (await team.admin.send('POST', '/api/v1/projects', { name: 'Private', repository })).json.slug;
    const api = `/api/v1/projects/${project}`;
    expect((await team.admin.send('PUT', `${api}/webhook`, { url: `${url}/api/hook-secret` })).status).toBe(200);
    await until(async () => (await team.admin.get(`${api}/jobs`)).json.scan?.state === 'failed');
    for (const path of [
      ...pages.map(({ name }) => name),
      ...routes.filter(({ method }) => method === 'GET').map(({ path }) => path),
    ]) {
      const [member, admin] = await Promise.all(
        [callers.member, callers.admin].map((client) => client.get(fill(path, project))),
      );
      expect(
        [folder, dataDir].filter((text) => member!.text.includes(text)),
        path,
      ).toEqual([]);
      expect((member!.text + admin!.text).match(/(?:url|hook)-secret/g), path).toBeNull();
    }
  }
  expect(team.server.output()).not.toMatch(/(?:url|hook)-secret/);
});

// Bodies are empty and ids unknown, so that an allowed call changes nothing. These two still do, and so go last.
const LAST = ['DELETE /api/v1/projects/[slug]', 'POST /api/auth/sign-out'];

it.each(routes.toSorted((a, b) => LAST.indexOf(a.name) - LAST.indexOf(b.name)))(
  '$name',
  async ({ name, method, path }) => {
    const answers = await askEveryone(async (client) => {
      const { status, json } = await client.send(method, fill(path));
      if (status >= 400) expect(json?.detail, `${status} is no problem document`).toBeTruthy();
      return status === 401 || status === 403 || status >= 500 ? status : 'allowed';
    });
    const refusal = (caller: Caller) => (caller === 'nobody' ? 401 : 403);
    expect(answers).toEqual(
      await askEveryone(async (_, caller) => (ROUTES[name]?.includes(caller) ? 'allowed' : refusal(caller))),
    );
  },
);
