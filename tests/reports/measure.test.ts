import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { shimboard } from '../support/cli';
import { scratchFolder } from '../support/scratch';
import { read } from './fixtures';
import { METRO, metroApp } from './metro-app';

const NODE = process.execPath;
const METRO_BUILD = [NODE, METRO, 'build', 'index.js', '--platform', 'ios', '--out', 'bundle.out.js'];
const OUTSIDE_CI = { GITHUB_ACTIONS: undefined, GITLAB_CI: undefined, CIRCLECI: undefined };

async function measure(command: string[], cwd: string, env = {}, flags: string[] = []) {
  const out = join(scratchFolder(), 'report.json');
  const result = await shimboard(['measure', '--out', out, ...flags, '--', ...command], {
    cwd,
    env: { ...OUTSIDE_CI, ...env },
  });
  const text = readFileSync(out, 'utf8');
  return { ...result, text, builds: read(text) };
}

test('sees a cold and then a warm build of real Metro, store by store', async () => {
  const app = metroApp();
  const cold = await measure(METRO_BUILD, app.cwd, { STORES: 'local,team' }, ['--variant', 'team cache']);
  expect(cold.code, cold.stderr).toBe(0);
  const [build] = cold.builds;
  const bytes = statSync(join(app.cwd, 'bundle.out.js')).size;
  const commit = app.git('rev-parse', 'HEAD');
  expect(cold.builds).toMatchObject([
    {
      ok: true,
      platform: 'ios',
      dev: false,
      cache: 'cold',
      hitRate: 0,
      bytes,
      commit,
      branch: 'main',
      variant: 'team cache',
      timer: 'bundler',
      command: 'metro build',
    },
  ]);
  expect(build!.fileMapMs).toBeGreaterThan(0);
  expect(build!.graphMs! + build!.fileMapMs!).toBeLessThan(build!.durationMs!);
  expect(build!.packages.map(({ name, group }) => `${name} ${group}`)).toEqual(
    expect.arrayContaining([
      'bridge/ app',
      'shared/ app',
      'legacy/ app',
      'react-native-config source',
      'tiny prebuilt',
    ]),
  );
  expect(build!.groups.reduce((sum, group) => sum + group.modules, 0)).toBe(build!.modules);
  expect(build!.groups[0]!.transformMs).toBeGreaterThan(0);
  expect(build!.groups.reduce((sum, group) => sum + group.transformMs!, 0)).toBeLessThan(build!.durationMs!);
  expect(
    build!.imports.map(
      ({ specifier, target, importers }) =>
        `${importers[0]!.file}:${importers[0]!.line} ${specifier} ${target.kind} ${target.path}`,
    ),
  ).toEqual([
    'legacy/settings.js:2 react-native-config package legacy/node_modules/react-native-config',
    'shared/home.js:1 react-native-config shim bridge/shims/config.js',
    'bridge/index.js:3 react-native-share shim bridge/shims/share.js',
    'legacy/settings.js:1 tiny package legacy/node_modules/tiny',
  ]);
  expect(cold.text).not.toContain('hunter2');
  expect(cold.text).not.toContain(app.dir);
  expect(app.git('status', '--porcelain')).toBe('');

  const { lookups } = build!.cacheStores[0]!;
  expect((await measure(METRO_BUILD, app.cwd, { STORES: 'empty,team' })).builds).toMatchObject([
    {
      cache: 'warm',
      hitRate: 1,
      bytes,
      cacheStores: [
        { name: 'FileStore', lookups, hits: 0 },
        { name: 'TeamStore', lookups, hits: lookups },
      ],
    },
  ]);
});

test('keeps platforms apart in one process with workers, and counts a second pass over the graph once', async () => {
  // In a file: Metro's workers inherit Node's flags, so each would run an -e script again.
  const script = `const Metro = require(${JSON.stringify(join(METRO, '../..'))});
    Metro.loadConfig().then(async (config) => {
      for (const platform of ['ios', 'android', 'ios']) await Metro.runBuild(config, { entry: 'index.js', platform, minify: false });
    });`;
  const { builds } = await measure([NODE, 'both.js'], metroApp({ 'bridge/both.js': script }).cwd, { WORKERS: '2' });
  expect(builds).toMatchObject(
    ['ios', 'android'].map((platform) => ({ platform, ok: true, timer: 'bundler-shared', cache: 'cold', hitRate: 0 })),
  );
  expect(builds[1]!.modules).toBe(builds[0]!.modules! + 1);
  expect(builds[1]!.cacheStores[0]!.lookups).toBe(builds[0]!.cacheStores[0]!.lookups + 1);
  expect(builds[0]!.groups[0]!.transformMs).toBeGreaterThan(0);
});

test('a failed build is recorded with the module that it could not resolve', async () => {
  const { code, builds } = await measure(
    METRO_BUILD,
    metroApp({ 'shared/home.js': "require('react-native-camera');" }).cwd,
  );
  expect(code).toBe(1);
  expect(builds).toMatchObject([
    { ok: false, unresolved: { specifier: 'react-native-camera', importer: 'shared/home.js' } },
  ]);
});

test('a build that crashes with no exit event, as Expo does on an uncaught error, is still recorded', async () => {
  const script = `const Metro = require(${JSON.stringify(join(METRO, '../..'))});
    process.on('uncaughtException', (error) => { throw error; });
    Metro.loadConfig()
      .then((config) => Metro.runBuild(config, { entry: 'extra.js', platform: 'ios', minify: false }))
      .then(() => setImmediate(() => { throw new Error('The cache went away'); }));`;
  const { code, builds } = await measure([NODE, 'crash.js'], metroApp({ 'bridge/crash.js': script }).cwd);
  expect(code).toBe(7);
  expect(builds).toMatchObject([{ ok: false, timer: 'bundler', platform: 'ios', modules: 1 }]);
});

test('leaves output, arguments, NODE_OPTIONS and the exit code alone, and falls back to wall time', async () => {
  const script =
    'console.log(JSON.stringify([process.title, process.argv.slice(1)])); console.error("warned"); process.exit(7)';
  const { code, stdout, stderr, builds } = await measure(
    [NODE, '-e', script, '--', '--upload', 'a b', '$HOME'],
    scratchFolder(),
    { NODE_OPTIONS: '--title=kept' },
  );
  expect([code, stdout]).toEqual([7, '["kept",["--upload","a b","$HOME"]]\n']);
  expect(stderr).toMatch(/^warned\nshimboard: .*only its wall time/);
  expect(builds).toMatchObject([{ ok: false, timer: 'command', cache: 'unknown', modules: null, commit: null }]);
});

test('a Metro whose private parts have changed still builds', async () => {
  const cwd = scratchFolder({
    'node_modules/metro/src/IncrementalBundler.js':
      'module.exports = class { async buildGraphForEntries() { return "graph"; } };',
    'node_modules/metro/src/Server.js': 'module.exports = null;',
    'build.js': `require('metro/src/Server');
      new (require('metro/src/IncrementalBundler'))().buildGraphForEntries([], { platform: 'ios' }).then(console.log);`,
  });
  const { code, stdout, builds } = await measure([NODE, 'build.js'], cwd);
  expect([code, stdout]).toEqual([0, 'graph\n']);
  expect(builds).toMatchObject([{ ok: true, timer: 'command' }]);
});

test("takes the job from the CI service, and a flag's word over it", async () => {
  const env = { GITLAB_CI: 'true', CI_COMMIT_SHA: 'f'.repeat(40), CI_COMMIT_BRANCH: 'next', CI_JOB_ID: '9' };
  const { builds } = await measure([NODE, '-v'], scratchFolder(), env, ['--runner', 'large']);
  expect(builds).toMatchObject([{ commit: 'f'.repeat(40), branch: 'next', run: '9', runner: 'large' }]);
});

test('with no dashboard to reach, the build passes and the report is kept', async () => {
  const cwd = scratchFolder();
  const { code, stderr } = await shimboard(['measure', '--upload', '--', NODE, '-v'], {
    cwd,
    env: { SHIMBOARD_URL: '' },
  });
  const [file] = readdirSync(cwd);
  expect(code).toBe(0);
  expect(stderr).toContain(`shimboard upload ${file}`);
  expect(read(readFileSync(join(cwd, file!)))).toMatchObject([{ ok: true }]);
});

test('ends as a shell would for a missing command, and by the signal that killed one', async () => {
  const cwd = scratchFolder();
  expect(await shimboard(['measure', '--', 'no-such-bundler'], { cwd })).toMatchObject({
    code: 127,
    stderr: expect.stringContaining('not found'),
  });
  expect(await measure([NODE, '-e', 'process.kill(process.pid)'], cwd)).toMatchObject({
    code: null,
    builds: [{ ok: false }],
  });
});
