import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CALLER, manifest, scanFiles, SHIM, SPLASH } from '../support/monorepo';

const filesOf = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/reported-cases/${name}.json`, import.meta.url), 'utf8')).files;
const codesOf = ({ findings }) => findings.map(({ code }) => code);
const KEYCHAIN = 'react-native-keychain';

it('takes a shim that wraps the real package for right, while that stays linked', async () => {
  const files = filesOf('keychain-dual-read-shim');
  const wrapped = (await scanFiles(files)).of(KEYCHAIN);
  expect([wrapped.status, codesOf(wrapped)]).toEqual(['shimmed', ['shim-wraps-package']]);

  const unlinked = files['next/package.json'].replace(/ *"react-native-keychain".*\n/, '');
  expect((await scanFiles({ ...files, 'next/package.json': unlinked })).of(KEYCHAIN).status).toBe('blocked');
});

it('warns that a keychain shim which reads only the new store logs users out', async () => {
  expect((await scanFiles(filesOf('keychain-swap-loses-data'))).of(KEYCHAIN)).toMatchObject({
    status: 'shimmed',
    findings: [
      {
        code: 'user-data-at-risk',
        severity: 'warning',
        message: expect.stringMatching(/stored|credential|signed/),
        fix: expect.any(String),
      },
    ],
  });
});

it('says that the app config uses the plugin of a package that nothing imports', async () => {
  const { reason } = (await scanFiles(filesOf('plugin-only-use'))).of('react-native-bootsplash');
  expect(reason).toContain('app.json uses its config plugin');
});

it('keeps the shim that only a dependency needs', async () => {
  const gradient = (await scanFiles(filesOf('shim-needed-by-dependency'))).of('react-native-linear-gradient');
  expect(gradient).toMatchObject({
    status: 'shimmed',
    findings: [],
    reason: expect.stringContaining('react-native-reanimated-skeleton'),
  });
});

it('warns of all that prebuild would lose, and does not offer to remove the native folders', async () => {
  const { findings } = await scanFiles(filesOf('prebuild-loses-native-settings'));
  const warnings = findings.filter(({ code }) => code === 'native-setting-at-risk').map(({ message }) => message);
  for (const key of [
    'android.permission.CAMERA',
    'NSCameraUsageDescription',
    'CFBundleURLTypes',
    'applicationId',
    'UIAppFonts',
    'App Links',
  ])
    expect(warnings.join()).toContain(key);
  expect(findings.find(({ code }) => code === 'native-folders-in-git').fix).not.toContain('git rm');
});

it('does not trust a relative path in a table of package.json, where Metro misplaces it', async () => {
  const table = { 'react-native': { [SPLASH]: './shim.js' } };
  const scan = await scanFiles({
    'package.json': manifest(['expo', 'react-native', SPLASH], table),
    'index.js': CALLER,
    'shim.js': SHIM,
  });
  expect(scan.finding('package-field-relative-target')).toMatchObject({ file: 'package.json' });
  expect(scan.of(SPLASH).status).not.toBe('shimmed');
});
