import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { historySchema, scanSchema } from '@/lib/scan/schema';
import { shimboard } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { FALLBACK, LEGACY, SHIMMED, SPLASH, STARTED } from '../support/monorepo';
import { scratchFolder } from '../support/scratch';

it('prints a table with the fix, and exits 0 whatever the statuses', async () => {
  const { code, stdout, stderr } = await shimboard(['scan'], {
    cwd: scratchFolder({ ...SHIMMED, 'expo-bridge/metro.config.js': FALLBACK }),
  });
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/react-native-splash-screen +blocked +1 /);
  expect(stdout).toMatch(/error shim-bypassed legacy\/src\/App.tsx:1\n.*\n {2}fix: /);
  expect(stdout).toContain('Under way: packages 0 of 1');
});

it('prints the documented JSON', async () => {
  const repo = gitRepo(LEGACY);
  const commit = repo.commit(SHIMMED);
  const scan = JSON.parse((await shimboard(['scan', repo.dir, '--json'])).stdout);
  expect(scanSchema.parse(scan)).toEqual(scan);
  expect(scan).toMatchObject({ formatVersion: 1, commit, branch: 'main' });
  const history = historySchema.parse(JSON.parse((await shimboard(['history', repo.dir, '--json'])).stdout));
  expect(history.points[1].changes).toEqual([{ name: SPLASH, from: 'pending', to: 'shimmed' }]);
  expect((await shimboard(['history', repo.dir])).stdout).toContain(`${SPLASH}: pending → shimmed`);
});

it('gives the same result when parser threads share the work', async () => {
  const filler = `export const table = [${'{ a: 1 },\n'.repeat(600)}];`;
  const files = Array.from({ length: 150 }, (_, index) => [
    `shared/file${index}.ts`,
    `import '${SPLASH}';\n// ${index}\n${filler}`,
  ]);
  const { stdout } = await shimboard([
    'scan',
    gitRepo({ ...STARTED, ...Object.fromEntries(files) }).dir,
    '--json',
    '--ref',
    'HEAD',
  ]);
  expect(JSON.parse(stdout).packages[0].uses).toHaveLength(151);
});

it.each([
  [() => ['scan', '/no/such/folder'], /No such folder/],
  [() => ['scan', scratchFolder({ 'a.txt': '' })], /No React Native app/],
  [() => ['scan', gitRepo(LEGACY).dir, '--ref', 'nope'], /Unknown ref "nope"/],
  [() => ['scan', scratchFolder(LEGACY), '--ref', 'main'], /not a git repository/],
  [() => ['history', scratchFolder(LEGACY)], /not a git repository/],
  [() => ['scan', scratchFolder(LEGACY), '--upload'], /SHIMBOARD_URL/],
  [() => ['check', gitRepo(LEGACY).dir], /--base/],
  [() => ['scan', '--colour'], /unknown option/],
])('exits 2 with one line on bad input (%#)', async (args, message) => {
  const { code, stdout, stderr } = await shimboard(args());
  expect([code, stdout, stderr.trimEnd().split('\n').length]).toEqual([2, '', 1]);
  expect(stderr).toMatch(message);
});

it('has help with an example for every command', async () => {
  const commands = [
    ...(await shimboard(['--help'])).stdout.split('Commands:')[1].matchAll(/^ {2}(?!help|shimboard)([a-z-]+)/gm),
  ].map(([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(['serve', 'scan', 'history', 'check', 'measure', 'upload']));
  for (const command of commands)
    expect((await shimboard([command, '--help'])).stdout, command).toMatch(/Examples?:\n.*shimboard /);
});

it('loads neither Next nor Prisma, and ts-morph only for a shim', async () => {
  const spy = scratchFolder({
    'hooks.mjs':
      "import { appendFileSync } from 'node:fs';\nexport const load = (url, context, next) => (appendFileSync(process.env.LOADED, url + '\\n'), next(url, context));",
    'spy.cjs': `require('node:module').register('./hooks.mjs', require('node:url').pathToFileURL(__filename));
      process.on('exit', () => require('node:fs').appendFileSync(process.env.LOADED, Object.keys(require.cache).join('\\n')));`,
  });
  const loadedBy = async (...args) => {
    const log = join(scratchFolder(), 'loaded');
    await shimboard([...args, '--no-cache'], {
      env: { NODE_OPTIONS: `--require ${join(spy, 'spy.cjs')}`, LOADED: log },
    });
    return readFileSync(log, 'utf8');
  };
  const { dir } = gitRepo(STARTED);
  for (const loaded of [await loadedBy('scan', dir), await loadedBy('check', dir, '--base', 'HEAD')]) {
    expect(loaded).toContain('oxc-parser');
    expect(loaded).not.toMatch(/node_modules\/(?:next|@prisma|libsql|@?ts-morph)\//);
  }
  expect(await loadedBy('scan', scratchFolder(SHIMMED))).toContain('ts-morph');
});
