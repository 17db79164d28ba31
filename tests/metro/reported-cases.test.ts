import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { seriesKey } from '@/lib/reports/traits';
import { read } from '../reports/fixtures';
import { CALLER, expoManifest, legacyManifest, metroConfig, scanFiles, SPLASH, STARTED } from '../support/monorepo';
import { allFindings } from './fixes';

const reported = (name: string) =>
  JSON.parse(readFileSync(new URL(`../fixtures/reported-cases/${name}.json`, import.meta.url), 'utf8'));

test.each([
  'js-native-version-mismatch',
  'shared-cannot-reach-app-modules',
  'shim-outside-watch-folders',
  'export-default-from-members',
])('%s', async (name) => {
  const { files, expect: expected } = reported(name);
  const scan = await scanFiles(files);
  const findings = allFindings(scan);
  const warnings = findings.filter(({ severity }) => severity !== 'info').map(({ message }) => message);
  for (const [each, allowed] of Object.entries(expected.status ?? {})) expect(allowed).toContain(scan.statuses[each]);
  for (const pattern of expected.warns ?? []) expect(warnings).toContainEqual(expect.stringMatching(pattern));
  for (const code of expected.never ?? []) expect(findings.map((finding) => finding.code)).not.toContain(code);
});

test.each([
  [`export Splash, { other } from '${SPLASH}';`, "import { Splash } from './barrel';"],
  [`export Splash, * as all from '${SPLASH}';`, "import { Splash } from './barrel';"],
  [`export default from '${SPLASH}';`, "import Splash from './barrel';"],
])('members are followed through %s', async (barrel, imports) => {
  const { files } = reported('export-default-from-members');
  const scan = await scanFiles({ ...files, 'src/barrel.js': barrel, 'src/App.js': `${imports}\nSplash.show();` });
  expect(scan.of().members).toContainEqual(expect.objectContaining({ path: ['default', 'show'], state: 'missing' }));
});

describe('the bundled copy of a native package', () => {
  const SCREENS = 'react-native-screens';
  const lockfile = (packages: Record<string, object>) => ({
    packages: Object.fromEntries(Object.entries(packages).map(([name, entry]) => [`node_modules/${name}`, entry])),
  });
  const navigator = (version: string) =>
    lockfile({ navigator: { version: '1.0.0', peerDependencies: { [SCREENS]: '*' } }, [SCREENS]: { version } });
  const bridge = (sdk: number) => {
    const manifest = expoManifest('navigator');
    return { ...manifest, dependencies: { ...manifest.dependencies, expo: `~${sdk}.0.0` } };
  };
  const files = {
    ...STARTED,
    'legacy/package.json': legacyManifest('navigator', SCREENS),
    'legacy/package-lock.json': navigator('3.0.0'),
    'legacy/src/App.tsx': "import 'navigator';",
    'expo-bridge/package-lock.json': navigator('4.0.0'),
  };

  test('is found behind a JavaScript dependency, and a transitive module counts as linked from SDK 54', async () => {
    const scan = await scanFiles({ ...files, 'expo-bridge/package.json': bridge(54) });
    expect(scan.finding('native-copy-mismatch')).toMatchObject({
      file: 'legacy/src/App.tsx',
      message: expect.stringMatching(
        /legacy\/node_modules\S+ \(3\.0\.0\).* expo-bridge\S+ \(4\.0\.0\)\. navigator brings/,
      ),
    });
    const earlier = await scanFiles({ ...files, 'expo-bridge/package.json': bridge(53) });
    expect(earlier.finding('native-copy-mismatch')).toBeUndefined();
  });

  test('is an error when there are two, also for an Expo module', async () => {
    const scan = await scanFiles({
      ...STARTED,
      'legacy/package.json': legacyManifest(SPLASH, 'expo-splash-screen'),
      'legacy/src/App.tsx': `import 'expo-splash-screen';\n${CALLER}`,
      'expo-bridge/index.js': "import 'expo-splash-screen';\nimport '../legacy/src/App';",
      'expo-bridge/metro.config.js': metroConfig(),
    });
    expect(scan.finding('native-copy-mismatch')?.message).toMatch(/holds 2 copies of expo-splash-screen/);
  });
});

describe('a log in which Hermes fails after bundling', () => {
  const log: string = reported('hermes-fails-after-bundled').files['eas.log'];

  test('fails that build alone, and keeps the second bundling out of the series of the first', async () => {
    const builds = await read(log);
    expect(builds).toMatchObject([
      { ok: true, durationMs: 17400 },
      { ok: false, durationMs: 2100 },
    ]);
    expect(seriesKey(builds[0])).not.toBe(seriesKey(builds[1]));
  });

  test.each([
    ['Xcode', 'iOS Bundled 900ms index.js (5 modules)\nDone writing bundle output\nEmitted 2 errors. exiting.'],
    ['expo export', 'iOS Bundled 900ms index.js (5 modules)\nError: Failed to generate Hermes bytecode for: index.js'],
  ])('is read from %s too', async (_, text) => {
    expect(await read(`Starting Metro Bundler\n${text}`)).toMatchObject([{ ok: false, durationMs: 900 }]);
  });
});
