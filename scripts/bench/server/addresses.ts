import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TestServer } from '@/tests/support/server';
import { BUSIEST } from './large-project';

const APP = fileURLToPath(new URL('../../../app', import.meta.url));

/** Every page and GET route of a project, found in app/ so that a new one is timed too. */
export function projectRoutes(): string[] {
  return readdirSync(APP, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.includes('[slug]'))
    .filter((file) => basename(file) === 'page.tsx' || (basename(file) === 'route.ts' && answersGet(file)))
    .map((file) => `/${dirname(file).replaceAll(sep, '/')}`.replace(/\/\(\w+\)/g, ''))
    .sort();
}

const answersGet = (file: string): boolean => /export const GET\b/.test(readFileSync(join(APP, file), 'utf8'));

/** Turns a route into a URL that shows something of this project. */
export async function addressBook(server: TestServer, slug: string): Promise<(route: string) => string> {
  const read = async (path: string) => (await server.request(`/api/v1/projects/${slug}/${path}`)).body;
  const [a, b] = (await read('builds')).builds;
  const { points } = await read('history');
  const queries: Record<string, string> = {
    '/p/[slug]/builds/compare': `?a=${a.id}&b=${b.id}`,
    '/p/[slug]/compare': `?from=${points[0].commit}&to=${points.at(-1).commit}`,
    '/api/v1/projects/[slug]/suggestions': `?package=${BUSIEST.name}`,
    '/api/v1/projects/[slug]/comments': `?package=${BUSIEST.name}`,
  };
  return (route) =>
    server.url +
    route.replace('[slug]', slug).replace('[...name]', BUSIEST.name).replace('[id]', a.id) +
    (queries[route] ?? '');
}
