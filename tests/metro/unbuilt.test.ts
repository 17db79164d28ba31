import { beforeAll, expect, test } from 'vitest';
import { prepareSandbox } from '@/lib/sandbox/engine';
import type { Files } from '../support/scratch';
import { app } from './app';

beforeAll(prepareSandbox);

const withLibrary = (manifest: object, files: Files) =>
  app({
    'package.json': { workspaces: ['app', 'lib'] },
    'lib/package.json': { name: 'lib', ...manifest },
    'lib/src/index.ts': '',
    'lib/src/deep.ts': '',
    ...files,
  });
const tsconfig = (compilerOptions: object) => ({ 'lib/tsconfig.json': { compilerOptions } });
const OUT_DIR = tsconfig({ outDir: 'dist' });

test.each<[string, object, Files, string, string]>([
  ['a source field', { main: 'out/bundle.js', source: 'src/index.ts' }, {}, 'lib', 'lib/src/index.ts'],
  [
    'the input of a bundler',
    { exports: { '.': { default: './out/a.mjs' } } },
    { 'lib/rollup.config.mjs': "export default { input: 'src/deep.ts' };" },
    'lib',
    'lib/src/deep.ts',
  ],
  ['outDir', { main: 'dist/index.js' }, OUT_DIR, 'lib', 'lib/src/index.ts'],
  ['outDir, as a folder', { main: 'dist' }, OUT_DIR, 'lib', 'lib/src/index.ts'],
  ['outDir, by a deep import', {}, OUT_DIR, 'lib/dist/deep', 'lib/src/deep.ts'],
  ['outDir, through exports', { exports: { './*': './dist/*.js' } }, OUT_DIR, 'lib/deep', 'lib/src/deep.ts'],
  ['rootDir', { main: 'dist/src/deep.js' }, tsconfig({ outDir: './dist/', rootDir: '.' }), 'lib', 'lib/src/deep.ts'],
  [
    'TypeScript beside the missing file',
    { main: 'src/deep.js', scripts: { tsc: 'tsc -p .' } },
    tsconfig({}),
    'lib',
    'lib/src/deep.ts',
  ],
  [
    'a Babel command',
    { main: 'out/cjs/index.js', scripts: { build: 'babel src --extensions .ts --out-dir out/cjs' } },
    {},
    'lib',
    'lib/src/index.ts',
  ],
  ['a tsup command', { main: 'dist/deep.cjs', scripts: { build: 'tsup src/deep.ts' } }, {}, 'lib', 'lib/src/deep.ts'],
  [
    'react-native-builder-bob',
    { main: 'lib/module/index', 'react-native-builder-bob': { source: 'src', output: 'lib' } },
    { 'lib/src/index.ios.ts': '' },
    'lib',
    'lib/src/index.ios.ts',
  ],
])('follows an unbuilt package to its source by %s, and says so', (_, manifest, files, specifier, source) => {
  const { lands, codes } = withLibrary(manifest, files);
  expect([lands(specifier), codes()]).toEqual([source, ['package-unbuilt']]);
});

test('leaves unknown a build that it cannot read', () => {
  expect(withLibrary({ main: 'dist/index.js', scripts: { build: './make.sh' } }, {}).lands('lib')).toBe('unknown');
});

test('leaves unresolved a file that nothing builds', () => {
  expect(withLibrary({ main: 'src/deep.js' }, tsconfig({ noEmit: true })).lands('lib')).toBe('unresolved');
  expect(withLibrary({}, OUT_DIR).lands('lib/dist/absent')).toBe('unresolved');
});

test('takes the output once it is built', () => {
  const { lands, codes } = withLibrary({ main: 'dist/index.js' }, { ...OUT_DIR, 'lib/dist/index.js': '' });
  expect([lands('lib'), codes()]).toEqual(['lib/dist/index.js', []]);
});
