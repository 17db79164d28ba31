import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scanFiles } from '../support/monorepo';

const filesOf = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/reported-cases/${name}.json`, import.meta.url), 'utf8')).files;
const ALIASED = filesOf('alias-default-to-named-export');
const SHIMMED = filesOf('shim-on-removed-file-system-api');
const GRADIENT = 'react-native-linear-gradient';
const codesOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error').map(({ code }) => code);

async function gradientWith(files) {
  return (await scanFiles({ ...ALIASED, ...files })).of(GRADIENT);
}

test('a default import that lands on a module with only named exports blocks, until its fix is pasted', async () => {
  const blocked = await gradientWith({});
  expect([blocked.status, codesOf(blocked)]).toEqual(['blocked', ['shim-incomplete']]);

  const [, file, shim, config] = /^\/\/ In a new file, (\S+)\n(.*)\n\n([^]*)/.exec(blocked.findings[0].fix);
  expect(shim).toBe("export { LinearGradient as default } from 'expo-linear-gradient';");
  const fixed = await gradientWith({ [file]: shim, 'next/metro.config.js': ALIASED['next/metro.config.js'] + config });
  expect([fixed.status, codesOf(fixed)]).toEqual(['shimmed', []]);
});

test.each([
  ['LinearGradient', 'shimmed'],
  ['RadialGradient', 'blocked'],
])('the named import %s of that module leaves it %s', async (name, status) => {
  const source = `import { ${name} } from '${GRADIENT}';\nexport default () => <${name} />;`;
  expect((await gradientWith({ 'old/src/App.js': source })).status).toBe(status);
});

test.each([
  "export { default } from 'expo-linear-gradient';",
  "import Gradient from 'expo-linear-gradient';\nexport default Gradient;",
  "export * from 'expo-linear-gradient';",
])('a shim that hands on a default export which is not there blocks: %s', async (shim) => {
  const config = ALIASED['next/metro.config.js'].replace("'expo-linear-gradient'", "here('shim.js')");
  expect((await gradientWith({ 'next/shim.js': shim, 'next/metro.config.js': config })).status).toBe('blocked');
});

test('a shim on the moved API of expo-file-system is an error, which the legacy subpath mends', async () => {
  const { findings } = (await scanFiles(SHIMMED)).of('react-native-fs');
  expect(findings.find(({ code }) => code === 'shim-import-moved')).toMatchObject({
    file: 'next/shims/fs.js',
    message: expect.stringMatching(/documentDirectory, readAsStringAsync .* expo-file-system\/legacy/),
  });
  const shim = SHIMMED['next/shims/fs.js'].replace("'expo-file-system'", "'expo-file-system/legacy'");
  expect(codesOf((await scanFiles({ ...SHIMMED, 'next/shims/fs.js': shim })).of('react-native-fs'))).toEqual([]);
});

test.each([
  ['expo-file-system', 'readAsStringAsync', 53, []],
  ['expo-media-library', 'saveToLibraryAsync', 55, []],
  ['expo-media-library', 'saveToLibraryAsync', 56, ['shim-import-moved']],
  ['expo-clipboard', 'getString', 58, ['shim-import-absent']],
])('a shim that calls %s.%s on SDK %d gives %j', async (module, name, sdk, codes) => {
  const manifest = SHIMMED['next/package.json'].replace('~54.', `~${sdk}.`).replace('expo-file-system', module);
  const shim = `import * as E from '${module}';\nexport default { DocumentDirectoryPath: '', readFile: () => E.${name}() };`;
  const scan = await scanFiles({ ...SHIMMED, 'next/package.json': manifest, 'next/shims/fs.js': shim });
  expect(codesOf(scan.of('react-native-fs'))).toEqual(codes);
});
