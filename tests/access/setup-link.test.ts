import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { startServer } from '../support/server';
import { codeIn, PASSWORD } from './shared-server';
import { visitor } from './visitor';

it('makes one first admin from the link printed at the latest start, whose session outlives a restart', async () => {
  const server = await startServer({ args: ['--behind-proxy'] });
  onTestFinished(() => server.stop());
  const stale = codeIn(server.output());
  await server.restart();
  const code = codeIn(server.output());
  const form = (index: number) => ({ code, name: 'Admin', email: `admin${index}@example.com`, password: PASSWORD });

  const stranger = visitor(server.url);
  expect((await stranger.get('/sign-in')).text).toContain('not set up yet');
  expect((await stranger.send('POST', '/api/auth/join', { ...form(0), code: stale })).status).toBe(404);
  expect((await stranger.send('POST', '/api/auth/join', { ...form(0), password: 'short' })).status).toBe(400);

  const racers = [0, 1, 2].map(() => visitor(server.url));
  const results = await Promise.all(racers.map((racer, index) => racer.send('POST', '/api/auth/join', form(index))));
  expect(results.map(({ status }) => status).sort()).toEqual([201, 404, 404]);

  const printed = server.output().length;
  await server.restart();
  expect(server.output().slice(printed)).not.toContain('code=');
  const admin = racers[results.findIndex(({ status }) => status === 201)]!;
  expect((await admin.get('/api/v1/people')).json.people).toMatchObject([{ role: 'admin' }]);
  expect(statSync(join(server.dataDir, 'cookie-secret')).mode & 0o077).toBe(0);
});
