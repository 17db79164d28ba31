import { describe, expect, it } from 'vitest';
import { checkChange } from '@/lib/gate/check';
import { gitRepo } from '../support/git-repo';
import {
  CALLER,
  expoManifest,
  inPlace,
  LEGACY,
  legacyManifest,
  manifest,
  onPrebuild,
  scanFiles,
  scanFolder,
  SHIMMED,
  SPLASH,
  STARTED,
} from '../support/monorepo';

const KEYCHAIN = 'react-native-keychain';
const podLock = (pod, name) =>
  `DEPENDENCIES:\n  - ${pod} (from \`../node_modules/${name}\`)\n\nEXTERNAL SOURCES:\n  ${pod}:\n    :path: "../node_modules/${name}"\n`;
const UNHEARD = { ...inPlace('acme-scanner'), 'ios/Podfile.lock': podLock('RNAcmeEye', 'acme-scanner') };

describe('a package can stay', () => {
  it('though Expo has a module for the same job', async () => {
    expect((await scanFiles(inPlace(KEYCHAIN))).of(KEYCHAIN)).toMatchObject({
      status: 'compatible',
      canStay: true,
      findings: [],
      catalog: { replacements: ['expo-secure-store'], userData: { loses: expect.any(String) } },
    });
  });

  it('when autolinking finds it in the repository, outside ios/ and android/', async () => {
    const at = (folder) => ({
      ...inPlace(),
      'package.json': { main: 'index.js', dependencies: { ...expoManifest().dependencies, compass: `file:${folder}` } },
      [`${folder}/package.json`]: { name: 'compass' },
      [`${folder}/Compass.podspec`]: '',
      [`${folder}/ios/Compass.m`]: '@implementation Compass\nRCT_EXPORT_MODULE();\n@end\n',
    });
    expect((await scanFiles(at('libraries/compass'))).statuses).toEqual({ compass: 'compatible' });
    expect((await scanFiles(at('ios/compass'))).statuses).toEqual({ compass: 'no-equivalent' });
  });

  it('when the Expo app autolinks it already', async () => {
    expect((await scanFiles(UNHEARD)).statuses).toEqual({ 'acme-scanner': 'compatible' });
  });

  it.each([
    ['ios/App/AppDelegate.mm', '#import <RNAcmeEye/Eye.h>\n'],
    ['android/app/src/main/java/app/MainApplication.kt', 'import com.acme.AcmeScannerPackage\n'],
    ['android/app/build.gradle', 'apply from: "../../node_modules/acme-scanner/setup.gradle"\n'],
    ['ios/Podfile', "pod 'RNAcmeEye/Extra', :path => '../node_modules/acme-scanner'\n"],
  ])('but not while %s names it', async (file, text) => {
    expect((await scanFiles({ ...UNHEARD, [file]: text })).of('acme-scanner')).toMatchObject({
      status: 'pending',
      reason: expect.stringContaining(file),
    });
  });

  it('when the app ships it on prebuild, with a warning of what is held against it', async () => {
    const scan = await scanFiles({ ...onPrebuild(SPLASH), 'src/App.tsx': CALLER });
    expect(scan.of()).toMatchObject({
      status: 'compatible',
      findings: [{ code: 'package-at-risk', severity: 'warning' }],
    });
    expect(scan.stage).toBe('done');
  });

  it('never against the word of the team', async () => {
    const config = { catalog: { [KEYCHAIN]: { verdict: 'replace' } } };
    expect((await scanFiles({ ...onPrebuild(KEYCHAIN), 'shimboard.config.json': config })).statuses).toEqual({
      [KEYCHAIN]: 'pending',
    });
  });

  it('and is no progress when it is removed', async () => {
    const repo = gitRepo(UNHEARD);
    repo.commit({ 'package.json': expoManifest(), 'ios/Podfile.lock': '' });
    expect((await scanFolder(repo.dir)).statuses).toEqual({});
  });

  it('and the gate lets it be used, or come back', async () => {
    const repo = gitRepo(onPrebuild(SPLASH, KEYCHAIN));
    const base = repo.commit({ 'package.json': expoManifest(KEYCHAIN) });
    repo.commit({ ...onPrebuild(SPLASH, KEYCHAIN), 'src/App.tsx': `${CALLER}import '${KEYCHAIN}';` });
    expect((await checkChange({ dir: repo.dir, base })).violations).toEqual([]);
  });
});

it.each([
  ['not-started', LEGACY],
  ['under-way', STARTED],
  ['ready', SHIMMED],
  ['under-way', inPlace(SPLASH)],
  ['ready', inPlace(KEYCHAIN)],
  ['done', onPrebuild(SPLASH)],
  [
    'under-way',
    {
      ...onPrebuild(SPLASH),
      'src/App.tsx': CALLER,
      'metro.config.js': `module.exports = { resolver: { extraNodeModules: { '${SPLASH}': __dirname + '/gone' } } };`,
    },
  ],
])('gives the stage %s', async (stage, files) => {
  expect((await scanFiles(files)).stage).toBe(stage);
});

describe('a package stays in use', () => {
  const CARRIER = 'react-native-intro';
  const files = {
    ...STARTED,
    'legacy/package.json': legacyManifest(SPLASH, CARRIER),
    'legacy/src/App.tsx': `import '${CARRIER}';\n`,
  };

  it.each([
    [
      'package-lock.json',
      {
        lockfileVersion: 3,
        packages: { [`node_modules/${CARRIER}`]: { version: '1.0.0', peerDependencies: { [SPLASH]: '*' } } },
      },
    ],
    [
      'yarn.lock',
      `${CARRIER}@*:\n  version "1.0.0"\n  dependencies:\n    react-native-inner "*"\n\nreact-native-inner@*:\n  version "1.0.0"\n  dependencies:\n    ${SPLASH} "*"\n`,
    ],
    ['yarn.lock', `"${CARRIER}@npm:*":\n  version: 1.0.0\n  peerDependencies:\n    ${SPLASH}: "*"\n`],
    [
      'pnpm-lock.yaml',
      `lockfileVersion: '9.0'\nsnapshots:\n  ${CARRIER}@1.0.0:\n    dependencies:\n      ${SPLASH}: 3.3.0\n`,
    ],
  ])('while a dependency needs it by %s', async (name, lockfile) => {
    const locked = { ...files, [`legacy/${name}`]: lockfile };
    expect((await scanFiles(locked)).of()).toMatchObject({
      status: 'pending',
      uses: [{ via: CARRIER }],
      reason: expect.stringContaining(CARRIER),
    });
    expect((await scanFiles({ ...locked, 'legacy/src/App.tsx': 'export {};' })).of().status).toBe('migrated');
  });

  it("by an installed dependency's code, whatever its manifest says", async () => {
    const installed = (code) => ({
      ...files,
      [`legacy/node_modules/${CARRIER}/package.json`]: {
        name: CARRIER,
        main: 'lib/index.js',
        peerDependencies: { [SPLASH]: '*' },
      },
      [`legacy/node_modules/${CARRIER}/lib/index.js`]: code,
    });
    expect((await scanFiles(installed(`\n${CALLER}`))).of().uses).toMatchObject([
      { file: `legacy/node_modules/${CARRIER}/lib/index.js`, line: 2, via: CARRIER },
    ]);
    expect((await scanFiles(installed(`// import '${SPLASH}'`))).of().status).toBe('migrated');
  });

  it('while code reaches it through NativeModules, which no shim can serve', async () => {
    const boot = {
      'shared/boot.ts': "import { NativeModules } from 'react-native';\nNativeModules.SplashScreen.hide();",
    };
    expect((await scanFiles({ ...STARTED, ...boot, 'legacy/src/App.tsx': '' })).of()).toMatchObject({
      status: 'pending',
      uses: [{ file: 'shared/boot.ts', line: 2, ios: { kind: 'unresolved' } }],
    });
    expect((await scanFiles({ ...SHIMMED, ...boot })).of()).toMatchObject({
      status: 'blocked',
      findings: [{ code: 'native-module-called' }],
    });
  });
});

it('judges uses that are not loaded yet as if they were', async () => {
  const unloaded = { ...SHIMMED, 'expo-bridge/index.js': 'export {};' };
  expect((await scanFiles(unloaded)).of().status).toBe('shimmed');
  expect((await scanFiles({ ...unloaded, 'expo-bridge/shims/splash.ts': 'export default {};' })).of().status).toBe(
    'blocked',
  );
});

it('names what the app really took in place of a package', async () => {
  const repo = gitRepo({ ...inPlace(), 'package.json': manifest(['react-native', SPLASH]), 'src/App.tsx': CALLER });
  repo.commit({
    'package.json': expoManifest('react-native-bootsplash'),
    'src/App.tsx': "import 'react-native-bootsplash';",
  });
  expect((await scanFolder(repo.dir)).of()).toMatchObject({
    status: 'migrated',
    replacement: 'react-native-bootsplash',
  });
});

it("warns when a package that held users' data is swapped, though it could have stayed", async () => {
  const repo = gitRepo(inPlace(KEYCHAIN));
  repo.commit({ 'package.json': expoManifest('expo-secure-store') });
  expect((await scanFolder(repo.dir)).finding('user-data-at-risk')).toMatchObject({
    severity: 'warning',
    message: expect.stringContaining(KEYCHAIN),
  });
  repo.commit({}, 'Later', { date: '2026-06-01T00:00:00Z' });
  expect((await scanFolder(repo.dir)).finding('user-data-at-risk')).toMatchObject({
    severity: 'info',
    message: expect.stringContaining(`${KEYCHAIN} was removed in 2025`),
  });
});

describe('a module of the repository', () => {
  const objectiveC = 'ios/App/Zip.m';
  const kotlin = 'android/app/src/main/java/app/Zip.kt';
  const named = (name) => ({
    [kotlin]: `class Zip : ReactContextBaseJavaModule() { override fun getName() = "${name}" }`,
    [objectiveC]: `@implementation Zip\nRCT_EXPORT_MODULE(${name})\n@end`,
    'src/App.tsx': `import { NativeModules } from 'react-native';\nNativeModules.${name}.open();`,
  });

  it('is not migrated by a new name', async () => {
    const repo = gitRepo({ ...inPlace(), ...named('Zip') });
    const renamed = named('NativeZip');
    const moved = Object.entries(renamed).map(([file, text]) => [file.replace('/Zip', '/NativeZip'), text]);
    repo.commit({ [objectiveC]: null, [kotlin]: null, ...Object.fromEntries(moved) });
    const { of } = await scanFolder(repo.dir);
    expect([of('Zip')?.status, of('NativeZip').status]).toEqual([undefined, 'no-equivalent']);
  });

  it("leads each platform's use to that platform's source", async () => {
    expect((await scanFiles({ ...inPlace(), ...named('Zip') })).of('Zip').uses).toMatchObject([
      { ios: { path: 'ios/App' }, android: { path: 'android/app/src/main/java/app' } },
    ]);
  });
});
