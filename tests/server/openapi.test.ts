import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openApiDocument } from '@/scripts/api/openapi';

const stored = JSON.parse(readFileSync(new URL('../../docs/openapi.json', import.meta.url), 'utf8'));

test('docs/openapi.json is current (run npm run openapi if not)', async () => {
  expect(stored).toEqual(JSON.parse(await openApiDocument()));
});

test('it asks a scan for the keys of the contract alone', () => {
  const { requestBody } = stored.paths['/api/v1/projects/{slug}/scans'].post;
  expect(requestBody.content['application/json'].schema.required).toEqual([
    'formatVersion',
    'commit',
    'packages',
    'findings',
  ]);
});

test('no two operations share an id', () => {
  const ids = Object.values<object>(stored.paths).flatMap((path) =>
    Object.values(path).map(({ operationId }) => operationId),
  );
  expect(new Set(ids).size).toBe(ids.length);
});
