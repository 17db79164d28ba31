import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runInShell } from '../metro/fixes';
import { gitRepo } from '../support/git-repo';
import {
  CALLER,
  expoManifest,
  inPlace,
  LEGACY,
  legacyManifest,
  scanFolder,
  SHIMMED,
  SPLASH,
} from '../support/monorepo';
import { scratchFolder, writeFiles } from '../support/scratch';

const BEFORE = { ...inPlace(), 'package.json': legacyManifest(SPLASH, 'react-native-svg'), 'src/App.tsx': CALLER };
const AFTER = { 'package.json': expoManifest('expo-splash-screen'), 'src/App.tsx': '' };

it('remembers a replaced package with its replacement and commit, and forgets one that needed no work', async () => {
  const repo = gitRepo({ ...BEFORE, 'package.json': legacyManifest('react-native-config') });
  const baseline = repo.commit(BEFORE);
  repo.commit({ 'package.json': expoManifest(SPLASH, 'react-native-svg') });
  const commit = repo.commit(AFTER, 'Use the Expo splash screen');
  repo.commit({ 'README.md': '' });
  const scan = await scanFolder(repo.dir);
  expect([scan.baseline, scan.statuses]).toEqual([baseline, { [SPLASH]: 'migrated' }]);
  expect(scan.of()).toMatchObject({
    replacement: 'expo-splash-screen',
    migratedIn: { commit, subject: 'Use the Expo splash screen' },
  });
  expect((await scanFolder(repo.dir, { baseline: `${baseline}^` })).statuses['react-native-config']).toBe('migrated');
});

it('starts from the last time that expo came in', async () => {
  const repo = gitRepo({ ...BEFORE, ...AFTER });
  const first = repo.git('rev-parse', 'HEAD');
  repo.commit({ 'a.md': '' });
  expect((await scanFolder(repo.dir)).baseline).toBe(first);
  const left = repo.commit(BEFORE);
  expect((await scanFolder(repo.dir)).baseline).toBe(left);
  repo.commit(AFTER);
  expect((await scanFolder(repo.dir)).baseline).toBe(left);
});

it('sees an uncommitted migration, and reads a ref without it', async () => {
  const repo = gitRepo(BEFORE);
  writeFiles(repo.dir, AFTER);
  const scan = await scanFolder(repo.dir);
  expect([scan.dirty, scan.of().status, scan.of().migratedIn]).toEqual([true, 'migrated', null]);
  expect((await scanFolder(repo.dir, { ref: 'main' })).of().status).toBe('pending');
});

it('names the commit that took the last use, in separate apps', async () => {
  const repo = gitRepo(LEGACY);
  repo.commit(SHIMMED);
  const commit = repo.commit({ 'legacy/src/App.tsx': "import 'expo-splash-screen';" });
  repo.commit({ 'legacy/package.json': legacyManifest() });
  expect((await scanFolder(repo.dir)).of()).toMatchObject({ status: 'migrated', migratedIn: { commit } });
});

it('keeps tracking a package after the Podfile.lock that showed it native leaves git', async () => {
  const lock = 'EXTERNAL SOURCES:\n  Acme:\n    :path: "../node_modules/acme"\n';
  const repo = gitRepo({
    ...inPlace('acme'),
    'ios/Podfile.lock': lock,
    'ios/App/Old.m': '@implementation Old\nRCT_EXPORT_MODULE();\n@end\n',
  });
  repo.commit({ ios: null });
  expect((await scanFolder(repo.dir)).statuses).toEqual({ acme: 'compatible', Old: 'migrated' });
});

it('is not held back by a dead file that imports a package which is gone', async () => {
  const repo = gitRepo({ ...BEFORE, 'src/Dead.tsx': CALLER });
  repo.commit(AFTER);
  const scan = await scanFolder(repo.dir);
  expect([scan.of().status, scan.finding('dead-import')?.file]).toEqual(['migrated', 'src/Dead.tsx']);
  runInShell(repo.dir, scan.finding('dead-import'));
  const after = await scanFolder(repo.dir);
  expect([after.of().status, after.finding('dead-import')]).toEqual(['migrated', undefined]);
});

it('reads a bare clone, a linked working tree and a subfolder alike', async () => {
  const repo = gitRepo(Object.fromEntries(Object.entries(BEFORE).map(([path, text]) => [`mobile/${path}`, text])));
  repo.commit({ 'mobile/package.json': AFTER['package.json'], 'mobile/src/App.tsx': '' });
  const [bare, linked] = [scratchFolder(), scratchFolder()];
  repo.git('clone', '-q', '--bare', '.', bare);
  repo.git('worktree', 'add', '-q', linked);
  for (const dir of [bare, linked, join(repo.dir, 'mobile')])
    expect((await scanFolder(dir)).statuses).toEqual({ [SPLASH]: 'migrated' });
  expect((await scanFolder(join(repo.dir, 'mobile'))).finding('subfolder-scanned').message).toContain('mobile/');
});

it('says what a shallow clone cannot know', async () => {
  const repo = gitRepo(BEFORE);
  repo.commit(AFTER);
  const clone = scratchFolder();
  repo.git('clone', '-q', '--depth=1', `file://${repo.dir}`, clone);
  const scan = await scanFolder(clone);
  expect([scan.partialHistory, scan.statuses, scan.finding('history-incomplete')?.fix]).toEqual([
    true,
    {},
    'git fetch --unshallow',
  ]);
  repo.git('-C', clone, 'fetch', '-q', '--unshallow');
  expect((await scanFolder(clone)).statuses).toEqual({ [SPLASH]: 'migrated' });
});

it('says so when a partial clone lacks earlier manifests', async () => {
  const repo = gitRepo(BEFORE);
  repo.commit(AFTER);
  repo.git('config', 'uploadpack.allowFilter', 'true');
  const clone = scratchFolder();
  repo.git('clone', '-q', '--filter=blob:none', `file://${repo.dir}`, clone);
  expect((await scanFolder(clone)).finding('history-incomplete')).toBeDefined();
});

it('does not take a copied checkout for a changed one', async () => {
  const copy = scratchFolder();
  cpSync(gitRepo(BEFORE).dir, copy, { recursive: true });
  expect((await scanFolder(copy)).dirty).toBe(false);
});

it('forgets nothing over a commit that deleted the manifest', async () => {
  const repo = gitRepo(BEFORE);
  repo.commit({ 'package.json': expoManifest(SPLASH) });
  repo.commit({ 'package.json': null });
  repo.commit(AFTER);
  expect((await scanFolder(repo.dir)).statuses).toEqual({ [SPLASH]: 'migrated' });
});
