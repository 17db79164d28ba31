import { expect, it } from 'vitest';
import { CALLER, REDIRECT, scanFiles, SHIMMED } from '../support/monorepo';

const CONFIG = 'expo-bridge/metro.config.js';
const aliased = (alias: object, imports: string) => ({
  'legacy/babel.config.js': `module.exports = { plugins: [['module-resolver', { alias: ${JSON.stringify(alias)} }]] };`,
  'legacy/src/App.tsx': imports,
  'legacy/src/home/index.ts': CALLER,
  'legacy/src/more.ts': '',
});

it.each([
  ['folder-unwatched', /from legacy, .* 1 import fails/, { [CONFIG]: REDIRECT.replace(", here('../legacy')", '') }],
  [
    'alias-missing',
    /"@" to legacy\/src, .* 2 imports fail/,
    aliased({ '@': './src' }, "import '@/home'; import '@/more';"),
  ],
  ['alias-missing', /"start" to legacy\/src\/home,/, aliased({ start: './src/home' }, "import 'start';")],
])('%s names the cause, and its fix lets the Expo app load the code (%#)', async (code, message, changes) => {
  const files = { ...SHIMMED, ...changes };
  const before = await scanFiles(files);
  expect([before.finding(code)?.message, before.finding('import-unresolved')]).toEqual([
    expect.stringMatching(message),
    undefined,
  ]);
  expect(before.of().uses).toMatchObject([{ ios: null }]);

  const after = await scanFiles({ ...files, [CONFIG]: `${files[CONFIG]}\n${before.finding(code)!.fix}` });
  expect([after.finding(code), after.of().uses]).toMatchObject([undefined, [{ ios: { kind: 'shim' } }]]);
});
