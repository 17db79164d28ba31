// Every released database must open whole. `npm run db:fixture` records the current one.
import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { databaseFile } from '@/lib/store/data-folder';
import { database } from '@/lib/store/database/client';
import { closeStore, openStore } from '@/lib/store/lifecycle';
import { scratchFolder } from '../support/scratch';
import { startServer } from '../support/server';
import { FIXTURE_ADMIN, rowCounts } from './release-database';

const RELEASES = new URL('../fixtures/releases/', import.meta.url);

describe.each(readdirSync(RELEASES))('the database of release %s', (version) => {
  const unpack = () =>
    scratchFolder({ 'shimboard.db': gunzipSync(readFileSync(new URL(`${version}/shimboard.db.gz`, RELEASES))) });

  test('is migrated with every row of every table still readable', async () => {
    const dataDir = unpack();
    const counts = rowCounts(databaseFile(dataDir));
    await openStore(dataDir);
    onTestFinished(closeStore);
    const models = database() as unknown as Record<string, { findMany(): Promise<unknown[]> }>;
    for (const [table, count] of Object.entries(counts)) {
      expect(count, table).toBeGreaterThan(0);
      expect(await models[table[0]!.toLowerCase() + table.slice(1)]!.findMany(), table).toHaveLength(count);
    }
    expect(await database().$queryRaw`PRAGMA foreign_key_check`).toEqual([]);
  });

  test('lets its admin sign in, and shows its pages and decisions', async () => {
    const server = await startServer({ dataDir: unpack(), args: ['--behind-proxy', '--poll', '0'] });
    onTestFinished(async () => void (await server.stop()));
    const signedIn = await server.request('/api/auth/sign-in', { body: FIXTURE_ADMIN });
    const headers = {
      cookie: signedIn.headers
        .getSetCookie()
        .map((cookie) => cookie.split(';')[0])
        .join('; '),
    };
    const { packages } = (await server.request('/api/v1/projects/sample-app/packages', { headers })).body;
    const blocked = packages.find(
      ({ decision }: { decision?: { reason: string } }) => decision?.reason === 'Waits for a licence',
    );
    expect(blocked.status).toBe('blocked');
    for (const page of [
      '',
      'packages',
      `packages/${blocked.name}`,
      'native',
      'builds',
      'team',
      'activity',
      'compare',
      'settings',
    ]) {
      const { status, body } = await server.request(`/p/sample-app${page && '/'}${page}`, { headers });
      // A page that throws after it has started to stream still answers 200, with a digest of the error.
      expect([page, status, /data-dgst="\d/.test(body)]).toEqual([page, 200, false]);
    }
  });
});
