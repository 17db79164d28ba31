import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '@/lib/input/input-error';
import { streamHistory } from '@/lib/scan/history';
import { scanRepository } from '@/lib/scan/scan';
import { countSettings } from '@/lib/status/settings';
import { countStatuses } from '@/lib/status/status';
import { gitRepo } from '../support/git-repo';
import {
  CALLER,
  expoManifest,
  FALLBACK,
  LEGACY,
  legacyManifest,
  metroConfig,
  REDIRECT,
  SHIM,
  SHIMMED,
  SPLASH,
  STARTED,
} from '../support/monorepo';

async function historyOf(dir, options = {}) {
  const points = [];
  for await (const point of streamHistory({ dir, ...options })) points.push(point);
  return points;
}

const story = (points) => points.map(({ changes, unreadable }) => (unreadable ? '?' : (changes[0]?.to ?? '')));

it('tells each step, follows first parents and resumes where it stopped', async () => {
  const repo = gitRepo({ 'README.md': '' });
  repo.commit(LEGACY);
  repo.commit(STARTED);
  repo.git('checkout', '-q', '-b', 'side');
  repo.commit({ 'expo-bridge/metro.config.js': FALLBACK, 'expo-bridge/shims/splash.ts': SHIM });
  repo.commit(SHIMMED);
  repo.git('checkout', '-q', 'main');
  repo.git('merge', '-q', '--no-ff', 'side', '-m', 'Merge');
  repo.commit({ 'legacy/package.json': '{ "dependencies": { "react-native' });
  repo.commit({ ...SHIMMED, 'legacy/src/App.tsx': '' }, 'Rewrite', { date: '2001-01-01T00:00:00Z' });
  repo.git('revert', '--no-commit', 'HEAD', 'HEAD~1');
  repo.commit({});
  const points = await historyOf(repo.dir);
  expect(story(points)).toEqual(['pending', '', 'shimmed', '?', 'migrated', 'shimmed']);
  expect(points[4]).toMatchObject({ subject: 'Rewrite', author: 'Test', useChanges: [{ name: SPLASH, uses: 0 }] });
  for (const [index, { commit }] of points.entries())
    expect(await historyOf(repo.dir, { after: commit })).toEqual(points.slice(index + 1));
});

it('follows an app that moves', async () => {
  const repo = gitRepo(SHIMMED);
  repo.git('mv', 'expo-bridge', 'next');
  repo.commit({});
  expect(story(await historyOf(repo.dir))).toEqual(['shimmed', '']);
});

it.each([
  [':legacy/package.json', ['pending', '?', 'shimmed', '']],
  [':legacy', ['pending', '?', 'shimmed', '']],
  ['', ['shimmed', '']],
])('goes on past the missing object <commit>%s', async (suffix, expected) => {
  const repo = gitRepo(LEGACY);
  const damaged = repo.commit({ ...STARTED, 'legacy/package.json': legacyManifest(SPLASH, 'left-pad') });
  repo.commit(SHIMMED);
  repo.commit({ 'README.md': '' });
  const id = repo.git('rev-parse', damaged + suffix);
  rmSync(join(repo.dir, '.git/objects', id.slice(0, 2), id.slice(2)));
  expect(story(await historyOf(repo.dir))).toEqual(expected);
});

const IMAGE = 'react-native-fast-image';
const importing = (...specifiers) => specifiers.map((specifier) => `import '${specifier}';`).join('\n');
const VERSIONS = {
  'legacy/package.json': [
    legacyManifest(SPLASH, IMAGE, 'acme'),
    legacyManifest(SPLASH, 'react-native-svg'),
    legacyManifest(),
    '{ "react-native": ',
  ],
  'expo-bridge/package.json': [
    expoManifest(),
    expoManifest('expo-splash-screen', 'expo-image'),
    expoManifest(SPLASH, 'react-native-svg'),
    null,
  ],
  'package.json': [{ workspaces: ['legacy', 'expo-bridge'] }, null],
  'expo-bridge/metro.config.js': [
    metroConfig(),
    FALLBACK,
    REDIRECT,
    metroConfig("config.resolver.extraNodeModules = require('./table');"),
    'throw 1',
    null,
  ],
  'expo-bridge/table.js': ['module.exports = {};', `module.exports = { '${IMAGE}': __dirname + '/shims/splash' };`],
  'expo-bridge/babel.config.js': [
    `module.exports = { plugins: [['module-resolver', { alias: { '${SPLASH}': './shims/splash' } }]] };`,
    null,
  ],
  'expo-bridge/shims/splash.ts': [SHIM, 'export default {};', "export { default } from './inner';", null],
  'expo-bridge/shims/splash.ios.ts': ['export default {};', null],
  'expo-bridge/shims/inner.ts': [SHIM, 'export default {};'],
  'expo-bridge/index.js': [importing('../shared/boot'), importing('../shared/boot', '../legacy/src/App'), null],
  'legacy/src/App.tsx': [CALLER, importing(IMAGE, 'acme'), 'const = ;', ''],
  'legacy/src/App.android.tsx': [CALLER, null],
  'shared/boot.ts': [
    CALLER,
    importing(IMAGE, './more'),
    "if (__DEV__) require('./more');",
    'NativeModules.Compass.go();',
  ],
  'shared/more.ts': [CALLER, `${CALLER}// edited`, CALLER.replace('hide', 'show'), importing(IMAGE), null],
  'legacy/ios/Podfile.lock': ['EXTERNAL SOURCES:\n  Acme:\n    :path: "../node_modules/acme"\n', null],
  'legacy/ios/App/Compass.m': ['@implementation Compass\nRCT_EXPORT_MODULE();\n@end\n', null],
  'shimboard.config.json': [{ catalog: { acme: { verdict: 'no-equivalent' } } }, null],
};

it('gives at each commit what a scan of that commit gives', async () => {
  const edit = fc.constantFrom(
    ...Object.entries(VERSIONS).flatMap(([path, versions]) => versions.map((content) => [path, content])),
  );
  const commits = fc.array(fc.array(edit, { minLength: 1, maxLength: 4 }), { minLength: 12, maxLength: 16 });
  const seen = new Set();
  const property = fc.asyncProperty(commits, async (edits) => {
    const repo = gitRepo(SHIMMED);
    const baseline = repo.git('rev-parse', 'HEAD');
    for (const each of edits) repo.commit(Object.fromEntries(each));
    repo.commit(LEGACY);
    const statuses = {};
    const points = await historyOf(repo.dir, { baseline });
    expect(points).toHaveLength(edits.length + 2);
    for (const { commit, changes, counts, uses, stage, settings, unreadable } of points) {
      const scanning = scanRepository({ dir: repo.dir, ref: commit, baseline, cache: false });
      if (unreadable) {
        await expect(scanning).rejects.toThrow(InputError);
        continue;
      }
      const { packages, ...scan } = await scanning;
      expect([stage, settings]).toEqual([scan.stage, countSettings(scan.nativeSettings)]);
      const cached = await scanRepository({ dir: repo.dir, ref: commit, baseline });
      expect(cached, 'a rescan equals a scan with no cache').toEqual(await scanning);
      for (const { name, to } of changes) seen.add((statuses[name] = to ?? undefined));
      expect(statuses).toEqual(Object.fromEntries(packages.map(({ name, status }) => [name, status])));
      expect(counts).toEqual(countStatuses(packages.map(({ status }) => status)));
      expect(uses).toEqual(countStatuses(packages.flatMap((each) => each.uses.map(() => each.status))));
    }
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 4),
    numRuns: Number(process.env.RUNS ?? 12),
    endOnFailure: true,
  });
  expect([...seen]).toEqual(expect.arrayContaining(['migrated', 'shimmed', 'blocked', 'pending', 'no-equivalent']));
}, 900_000);
