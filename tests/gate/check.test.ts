import { describe, expect, it } from 'vitest';
import { checkChange } from '@/lib/gate/check';
import { shimboard } from '../support/cli';
import { gitRepo } from '../support/git-repo';
import { CALLER, expoManifest, FALLBACK, legacyManifest, metroConfig, SHIMMED, SPLASH } from '../support/monorepo';
import { writeFiles } from '../support/scratch';

const APP = 'legacy/src/App.tsx';
const CONFIG = 'expo-bridge/metro.config.js';

async function violations(base, change) {
  const repo = gitRepo({ ...SHIMMED, ...base });
  writeFiles(repo.dir, change);
  const uncommitted = await checkChange({ dir: repo.dir, base: 'main' });
  repo.commit({});
  expect((await checkChange({ dir: repo.dir, base: 'HEAD^', ref: 'HEAD' })).violations).toEqual(uncommitted.violations);
  return uncommitted.violations.map(({ rule, file, line }) => `${rule} ${file}:${line}`);
}

it.each([
  ['a new use', {}, { 'shared/boot.ts': `\n${CALLER}` }, ['new-use shared/boot.ts:2']],
  ['a second use in one file', {}, { [APP]: `require('${SPLASH}');\n${CALLER}` }, [`new-use ${APP}:1`]],
  ['a use of a migrated package', { [APP]: '' }, { [APP]: CALLER }, [`returned ${APP}:1`]],
  [
    'a migrated package in the manifest',
    { [APP]: '' },
    { 'expo-bridge/package.json': expoManifest(SPLASH) },
    ['returned expo-bridge/package.json:6'],
  ],
  ['a bypassed shim', {}, { [CONFIG]: FALLBACK }, [`shim-broken ${APP}:1`]],
  ['a lost member', {}, { 'expo-bridge/shims/splash.ts': 'export default {};' }, [`shim-broken ${APP}:2`]],
  ['a removed redirect', {}, { [CONFIG]: metroConfig() }, [`shim-broken ${APP}:1`]],
])('fails on %s', async (_, base, change, expected) => {
  expect(await violations(base, change)).toEqual(expected);
});

it.each([
  ['a line that moves', {}, { [APP]: `\n\n${CALLER}` }],
  ['a file that moves', {}, { [APP]: "import './screens/App';", 'legacy/src/screens/App.tsx': CALLER }],
  ['a use in a test', {}, { 'shared/boot.test.ts': CALLER }],
  ['a migration', {}, { [APP]: '', [CONFIG]: metroConfig() }],
  ['a shim that was already broken', { [CONFIG]: FALLBACK }, { [APP]: `\n${CALLER}` }],
  [
    'a compatible package',
    {},
    {
      'legacy/package.json': legacyManifest(SPLASH, 'react-native-svg'),
      'legacy/src/Icon.js': "import 'react-native-svg';",
    },
  ],
])('passes %s', async (_, base, change) => {
  expect(await violations(base, change)).toEqual([]);
});

it('follows a rename, and does not blame a branch for what the base did since', async () => {
  const repo = gitRepo({ ...SHIMMED, 'shared/old.ts': CALLER });
  repo.git('branch', 'feature');
  repo.commit({ [APP]: '', 'shared/old.ts': null });
  repo.git('checkout', '-q', 'feature');
  repo.commit({ 'shared/old.ts': null, 'shared/new.ts': CALLER });
  expect(await checkChange({ dir: repo.dir, base: 'main' })).toMatchObject({ ok: true, changes: [] });
});

it('allows what an exception names, with its reason', async () => {
  const exceptions = [{ package: SPLASH, files: ['shared/kiosk/**'], reason: 'Kiosk ships first' }];
  const repo = gitRepo(SHIMMED);
  writeFiles(repo.dir, {
    'shimboard.config.json': { check: { exceptions } },
    'shared/kiosk/a.ts': CALLER,
    'shared/b.ts': CALLER,
  });
  expect(await checkChange({ dir: repo.dir, base: 'HEAD' })).toMatchObject({
    violations: [{ file: 'shared/b.ts' }],
    excepted: [{ file: 'shared/kiosk/a.ts', reason: 'Kiosk ships first' }],
  });
});

describe('the command', () => {
  const file = 'shared/a|b,<i>.ts';
  const run = (...flags) => {
    const repo = gitRepo(SHIMMED);
    repo.commit({ [file]: CALLER });
    return shimboard(['check', '--base', 'HEAD^', ...flags], { cwd: repo.dir });
  };

  it.each([
    [[], `${file}:1 new-use: This adds a use of ${SPLASH}`],
    [['--json'], `"file": "${file}"`],
    [['--format', 'markdown'], '| shared/a\\|b,&#60;i&#62;.ts:1 | new-use |'],
    [['--format', 'github'], `::error file=shared/a|b%2C<i>.ts,line=1,title=new-use%3A ${SPLASH}::This adds`],
  ])('exits 1 and names the line with %j', async (flags, text) => {
    expect(await run(...flags)).toMatchObject({ code: 1, stdout: expect.stringContaining(text) });
  });

  it('exits 0 when nothing slips', async () => {
    expect(await run('--ref', 'HEAD^')).toMatchObject({ code: 0, stdout: expect.stringContaining('No step back') });
  });
});
