import { expect, it } from 'vitest';
import { scanRepository } from '@/lib/scan/scan';
import { gitRepo } from '../support/git-repo';
import { CALLER, FALLBACK, SHIMMED, SPLASH } from '../support/monorepo';
import { writeFiles } from '../support/scratch';

it('gives after each edit what a scan with no cache gives', async () => {
  const { dir } = gitRepo({ ...SHIMMED, '.gitignore': 'node_modules\n' });
  const statuses = [];
  for (const edit of [
    {},
    { 'shared/boot.ts': 'export const body = 1;' },
    { 'legacy/src/App.tsx': CALLER.replace('hide', 'show') },
    { 'expo-bridge/shims/splash.ts': 'export default { show() { go(); } };' },
    { 'expo-bridge/shims/splash.ts': 'export default { hide() { go(); } };' },
    { 'legacy/src/App.native.tsx': CALLER },
    { 'expo-bridge/metro.config.js': FALLBACK },
    { 'legacy/node_modules/other/index.js': '' },
    { [`legacy/node_modules/${SPLASH}/index.js`]: '' },
  ]) {
    writeFiles(dir, edit);
    const rescan = await scanRepository({ dir });
    expect(rescan).toEqual(await scanRepository({ dir, cache: false }));
    statuses.push(rescan.packages[0].status);
  }
  expect(statuses).toEqual([
    'shimmed',
    'shimmed',
    'blocked',
    'shimmed',
    'blocked',
    'shimmed',
    'blocked',
    'shimmed',
    'blocked',
  ]);
});
