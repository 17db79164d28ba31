// The built command from end to end. `npm run verify:node` runs this on other releases of Node.
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { createSampleRepository } from '@/lib/sample/repository';
import { shimboard } from './support/cli';
import { scratchFolder } from './support/scratch';
import { startServer } from './support/server';

it('scans a repository, uploads the scan and serves its pages', async () => {
  const dir = join(scratchFolder(), 'app');
  const [server] = await Promise.all([startServer(), createSampleRepository(dir)]);
  onTestFinished(async () => void (await server.stop()));
  const slug = await server.addProject({ name: 'App' });
  const env = { SHIMBOARD_URL: server.url, SHIMBOARD_PROJECT: slug };
  const { code, stdout } = await shimboard(['scan', dir, '--upload'], { env });
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/shim-bypassed[^]*Under way: packages \d+ of \d+, native settings/),
  ]);
  expect((await server.request(`/p/${slug}`)).body).toContain('Under way');
  expect((await server.request(`/p/${slug}/native`)).body).toContain('Stored data and backups');
  expect((await server.request('/robots.txt')).body).toContain('Disallow: /');

  const watched = await server.addProject({ repository: dir });
  expect(await server.settled(watched)).toMatchObject({ scan: { state: 'done' }, history: { state: 'done' } });
});
