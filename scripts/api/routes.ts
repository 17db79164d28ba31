import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RouteHandler, RouteSpec } from '@/app/api/_lib/route';
import { packageRoot } from '@/lib/input/package-root';

export interface Operation {
  method: string;
  /** In OpenAPI's form, such as `/api/v1/projects/{slug}`. */
  path: string;
  spec: RouteSpec;
}

/** Every handler under app/api, but for the one that answers unknown paths. */
export async function listOperations(): Promise<Operation[]> {
  const root = join(packageRoot(), 'app', 'api');
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).map((file) => file.replaceAll(sep, '/'));
  const operations: Operation[] = [];
  for (const file of files.filter((name) => name.endsWith('/route.ts') && !/^(?:_|\[\[)/.test(name))) {
    const path = `/api/${file.replace(/\/route\.ts$/, '')}`.replace(/\[(?:\.\.\.)?(\w+)\]/g, '{$1}');
    const exported = (await import(pathToFileURL(join(root, file)).href)) as Record<string, Partial<RouteHandler>>;
    for (const [method, { spec }] of Object.entries(exported)) {
      if (spec) operations.push({ method: method.toLowerCase(), path, spec });
    }
  }
  const order = ({ path, method }: Operation): string => `${path} ${method}`;
  return operations.sort((a, b) => (order(a) < order(b) ? -1 : 1));
}
