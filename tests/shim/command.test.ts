import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { memberLabel } from '@/lib/contract/member-label';
import { scanRepository } from '@/lib/scan/scan';
import { shimboard } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { scratchFolder, type Files } from '../support/scratch';

/** A package that must go, and has no ready-made shim. */
const NAME = 'rn-splash-screen';
const SHIM = `bridge/shims/${NAME}.ts`;
const CONFIG = 'bridge/metro.config.js';
const config = (lines = '') => `const path = require('path');
const config = require('expo/metro-config').getDefaultConfig(__dirname);
config.watchFolders = [path.resolve(__dirname, '../legacy')];
${lines}
module.exports = config;`;

const APP: Files = {
  'legacy/package.json': {
    name: 'legacy',
    dependencies: { 'react-native': '0.79.6', [NAME]: '3.3.0', 'left-pad': '1.0.0' },
  },
  'legacy/index.js': `import './src/app';`,
  'legacy/src/splash.ts': `import Splash from '${NAME}';\nSplash.hide();\nexport default Splash;`,
  'legacy/src/app.ts': `import Splash from './splash';\nimport pad from 'left-pad';\nSplash.show(pad('a'));`,
  'legacy/src/app.test.ts': `import Splash from '${NAME}';\nSplash.onlyInTests();`,
  'bridge/package.json': {
    name: 'bridge',
    main: 'index.js',
    dependencies: { expo: '~54.0.0', 'react-native': '0.81.5' },
  },
  'bridge/index.js': `import '../legacy/src/app';`,
  [CONFIG]: config(),
};

const read = (dir: string, path: string) => readFileSync(join(dir, path), 'utf8');

async function judged(dir: string) {
  const { status, members } = (await scanRepository({ dir, cache: false })).packages.find(({ name }) => name === NAME)!;
  return { status, missing: members.filter(({ state }) => state === 'missing').map(memberLabel) };
}

function writeMembers(dir: string, path: string, pattern = /throw new Error\('.*/g) {
  writeFileSync(join(dir, path), read(dir, path).replace(pattern, 'return work();'));
}

test('a written skeleton takes effect, and blocks until its last member is written', async () => {
  const dir = scratchFolder(APP);
  expect((await judged(dir)).status).toBe('pending');
  expect(await shimboard(['shim', NAME, dir, '--write'])).toMatchObject({ code: 0, stdout: '' });
  expect(read(dir, CONFIG).startsWith(config())).toBe(true);
  expect(await judged(dir)).toEqual({ status: 'blocked', missing: ['default.hide', 'default.show'] });
  writeMembers(dir, SHIM, /throw new Error\('.*/);
  expect(await judged(dir)).toEqual({ status: 'blocked', missing: ['default.show'] });
  writeMembers(dir, SHIM);
  expect(await judged(dir)).toEqual({ status: 'shimmed', missing: [] });
});

test('without --write it prints both parts and changes nothing', async () => {
  const repo = gitRepo(APP);
  const { code, stdout } = await shimboard(['shim', NAME], { cwd: repo.dir });
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^\/\/ bridge\/shims\/.*hide\(\): void.*show\(_arg1: unknown\).*\/\/ bridge\/metro.config.js.*resolveRequest/s,
  );
  expect(stdout).not.toContain('onlyInTests');
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('deep imports get a folder, and an app with no Metro config gets one', async () => {
  const source = `import Splash from '${NAME}';\nimport { fade } from '${NAME}/lib/fade.js';\nSplash.hide(fade());`;
  const dir = scratchFolder({
    'package.json': { main: 'index.js', dependencies: { expo: '54.0.0', 'react-native': '0.81.5', [NAME]: '3' } },
    'index.js': source,
  });
  expect((await shimboard(['shim', NAME, dir, '--write'])).code).toBe(0);
  expect(await judged(dir)).toEqual({ status: 'blocked', missing: ['default.hide', 'fade'] });
  for (const file of ['index.ts', 'lib/fade.js.ts']) writeMembers(dir, `shims/${NAME}/${file}`);
  expect((await judged(dir)).status).toBe('shimmed');
});

test('a redirect that lacks only its file gets that file, and no second redirect', async () => {
  const redirect = config(`config.resolver.resolveRequest = (context, name, platform) => name === '${NAME}'
    ? { type: 'sourceFile', filePath: path.resolve(__dirname, 'compat/splash.ts') } : context.resolveRequest(context, name, platform);`);
  const dir = scratchFolder({ ...APP, [CONFIG]: redirect });
  expect((await shimboard(['shim', NAME, dir, '--write'])).stderr).toContain('Created bridge/compat/splash.ts');
  expect(read(dir, CONFIG)).toBe(redirect);

  const again = await shimboard(['shim', NAME, dir, '--write']);
  expect(again).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('already has a shim, bridge/compat/splash.ts'),
  });
});

test('a redirect with no extension gets a TypeScript file', async () => {
  const redirect = config(`config.resolver.resolveRequest = (context, name, platform) =>
    context.resolveRequest(context, name === '${NAME}' ? path.resolve(__dirname, 'compat/splash') : name, platform);`);
  const dir = scratchFolder({ ...APP, [CONFIG]: redirect });
  expect((await shimboard(['shim', NAME, dir, '--write'])).stderr).toContain('Created bridge/compat/splash.ts');
  expect(read(dir, CONFIG)).toBe(redirect);
});

test('--no-config prints the lines, for any imported package, at --out', async () => {
  const dir = scratchFolder(APP);
  const { stdout } = await shimboard(['shim', 'left-pad', '--write', '--no-config', '--out', 'bridge/pad.tsx'], {
    cwd: dir,
  });
  expect(stdout).toContain('resolveRequest');
  expect(read(dir, 'bridge/pad.tsx')).toContain('export default LeftPad');
  expect(read(dir, CONFIG)).toBe(config());
});

test.each([
  [['no-such-package'], 'No app code imports'],
  [[NAME, 'no-such-folder'], 'no-such-folder'],
  [[NAME, '--write', '--out', 'legacy/src/app.ts'], 'legacy/src/app.ts already exists'],
  [[NAME, '--write', '--out', '../shim.ts'], 'outside the repository'],
  [[NAME, '--write', '--out', 'shim.js'], 'must end in .ts'],
])('%j is refused in one line, with nothing changed', async (args, cause) => {
  const repo = gitRepo(APP);
  const { code, stderr } = await shimboard(['shim', ...args], { cwd: repo.dir });
  expect([code, stderr.trim().split('\n')]).toEqual([2, [expect.stringContaining(cause)]]);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('it writes neither through a link out of the repository nor into a bare one', async () => {
  const repo = gitRepo(APP);
  const elsewhere = scratchFolder();
  symlinkSync(elsewhere, join(repo.dir, 'bridge/shims'));
  expect((await shimboard(['shim', NAME, repo.dir, '--write'])).code).toBe(2);
  expect(readdirSync(elsewhere)).toEqual([]);

  repo.git('clone', '-q', '--bare', '.', elsewhere);
  expect((await shimboard(['shim', NAME, elsewhere, '--write'])).stderr).toContain('bare repository');
  expect(existsSync(join(elsewhere, 'bridge'))).toBe(false);
});

test.each([
  ['app.json', '{ "expo": { "name": "app" } }\n'],
  ['app.config.ts', "export default { name: 'app', plugins: ['expo-font'] };\n"],
])('a ready-made shim is written whole, with its dependency, and its plugin in %s', async (file, text) => {
  const name = 'react-native-splash-screen';
  const dir = scratchFolder({
    ...APP,
    'legacy/package.json': { dependencies: { 'react-native': '0.79.6', [name]: '3.3.0' } },
    'legacy/src/app.ts': `import Splash from '${name}';\nSplash.hide();`,
    [`bridge/${file}`]: text,
  });
  const { stderr } = await shimboard(['shim', name, dir, '--write']);
  expect(stderr).toMatch(/before the first render.*covers 1 of the 1 member in use/s);
  expect(JSON.parse(read(dir, 'bridge/package.json')).dependencies['expo-splash-screen']).toMatch(/^~31\./);
  expect(read(dir, `bridge/${file}`)).toContain('expo-splash-screen');
  const { packages } = await scanRepository({ dir, cache: false });
  expect(packages.find((each) => each.name === name).status).toBe('shimmed');
});

test('a native module of the repository is sent to a local Expo module', async () => {
  const dir = scratchFolder({ ...APP, 'legacy/ios/Files.m': '@implementation Files\nRCT_EXPORT_MODULE();\n@end' });
  const { stderr } = await shimboard(['shim', 'Files', dir]);
  expect(stderr).toMatch(/Files is native code of this repository.*create-expo-module/);
});
