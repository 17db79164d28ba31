import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { seriesKey } from '@/lib/reports/traits';
import { read } from '../reports/fixtures';
import { CALLER, expoManifest, legacyManifest, metroConfig, scanFiles, SPLASH, STARTED } from '../support/monorepo';
import { allFindings, pasted } from './fixes';

const reported = (name: string) =>
  JSON.parse(readFileSync(new URL(`../fixtures/reported-cases/${name}.json`, import.meta.url), 'utf8'));

test.each([
  'js-native-version-mismatch',
  'shared-cannot-reach-app-modules',
  'shim-outside-watch-folders',
  'export-default-from-members',
  'metro-src-deep-import',
  'sdk55-dedupes-react',
  'tsconfig-with-syntax-error',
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

describe('a resolveRequest that is handed to a wrapper', () => {
  const { files } = reported('wrapper-drops-resolve-request');
  const CONFIG = 'next/metro.config.js';

  test('is unconfirmed until it is set on the result', async () => {
    const { status, findings } = (await scanFiles(files)).of();
    expect([status, findings]).toMatchObject([
      'shimmed',
      [{ code: 'shim-unconfirmed', message: expect.stringContaining('@module-federation/metro') }],
    ]);
    expect((await scanFiles(pasted(files, findings[0].fix))).of()).toMatchObject({ status: 'shimmed', findings: [] });
  });

  test('is not in doubt when the wrapper is known to keep it', async () => {
    const config = files[CONFIG].replace('@module-federation/metro', '@sentry/react-native/metro');
    expect((await scanFiles({ ...files, [CONFIG]: config })).of().findings).toEqual([]);
  });
});

describe("a config that requires Metro's internals", () => {
  const { files } = reported('metro-src-deep-import');
  const requiring = (specifier, sdk = 54) =>
    scanFiles({
      ...files,
      'next/package.json': files['next/package.json'].replace('~54.', `~${sdk}.`),
      'next/metro.config.js': files['next/metro.config.js'].replace('metro/src/lib/bundleToString', specifier),
    });

  test.each(['metro/src/Server', 'metro-cache/src/stores/FileStore.js', 'metro-resolver/src/resolve'])(
    'is not taken for shimmed from Metro 0.83 on: %s',
    async (specifier) => {
      const scan = await requiring(specifier, 58);
      expect(scan.finding('config-requires-internals')).toMatchObject({ file: 'next/metro.config.js', line: 9 });
      expect(scan.of().status).not.toBe('shimmed');
    },
  );

  test('loads on an earlier Metro', async () => {
    expect((await requiring('metro/src/Server', 53)).of().status).toBe('shimmed');
  });
});

describe('a tsconfig', () => {
  const { files } = reported('tsconfig-with-syntax-error');
  const TSCONFIG = 'expo-bridge/tsconfig.json';
  const on = (sdk, changes = {}) =>
    scanFiles({
      ...files,
      'expo-bridge/package.json': files['expo-bridge/package.json'].replace('~58.', `~${sdk}.`),
      ...changes,
    });

  test.each([54, 58])('that does not parse blocks the shim on SDK %d, and names the line', async (sdk) => {
    const scan = await on(sdk);
    expect([scan.of().status, scan.finding('tsconfig-invalid')]).toMatchObject([
      'blocked',
      { file: TSCONFIG, line: 4 },
    ]);
  });

  test.each([54, 58])('with comments and trailing commas works on SDK %d', async (sdk) => {
    const text = files[TSCONFIG].replace('true', 'true, // why').replace('"] }', '"], },');
    const scan = await on(sdk, { [TSCONFIG]: text });
    expect([scan.of().status, scan.finding('tsconfig-invalid')]).toEqual(['shimmed', undefined]);
  });

  test('on an SDK newer than we know is read as on the newest, with a warning', async () => {
    expect((await on(60)).finding('sdk-unknown')).toMatchObject({
      severity: 'warning',
      file: 'expo-bridge/package.json',
    });
    expect((await on(59)).finding('sdk-unknown')).toBeUndefined();
  });
});

test.each([
  [54, {}, true],
  [54, { autolinkingModuleResolution: true }, false],
  [55, { autolinkingModuleResolution: false }, true],
  [59, {}, false],
])('a second React in a workspace on SDK %d with %j is bundled: %s', async (sdk, experiments, isBundled) => {
  const { files } = reported('sdk55-dedupes-react');
  const scan = await scanFiles({
    ...files,
    'apps/phone/package.json': files['apps/phone/package.json'].replace('~55.', `~${sdk}.`),
    'apps/phone/app.json': { expo: { name: 'app', experiments } },
  });
  expect(scan.finding('duplicate-react') !== undefined).toBe(isBundled);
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
