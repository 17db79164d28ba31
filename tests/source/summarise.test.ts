import { describe, expect, it } from 'vitest';
import { bundleBit } from '@/lib/source/bundles';
import { summarise } from '@/lib/source/summarise';

const kept = (path, text, cli = 'expo', platform = 'ios') =>
  summarise(path, text)
    .imports.filter(({ bundles }) => bundles & bundleBit(cli, platform))
    .map(({ specifier }) => specifier);

describe('imports that Metro keeps', () => {
  it.each([
    ['a.ts', "import 'x';"],
    ['a.ts', "import {} from 'x';"],
    ['a.ts', "export * from 'x';"],
    ['a.ts', "export * as X from 'x';"],
    ['a.ts', "export { a, type B } from 'x';"],
    ['a.ts', "import A from 'x'; export { A };"],
    ['a.ts', "import A from 'x'; export default A;"],
    ['a.ts', "import A from 'x'; const o = { A };"],
    ['a.ts', "import A from 'x'; class B extends A {}"],
    ['a.ts', "import A from 'x'; enum E { One = A.one }"],
    ['a.ts', "import A from 'x'; class B { @A() field; }"],
    ['a.ts', "import A from 'x'; const b = <number>A;"],
    ['a.ts', "import A = require('x'); A();"],
    ['a.tsx', "import A from 'x'; const b = <A.B />;"],
    ['a.js', "import Unused from 'x';"],
    ['a.js', "const name = 'x'; require(name);"],
    ['a.js', 'require(`x`);'],
    ['a.js', "const load = () => import(/* lazy */ 'x');"],
    ['a.js', "require.resolveWeak('x');"],
    ['a.js', "if (!__DEV__) require('x');"],
    ['a.js', "function f() { if (!__DEV__) return; require('x'); }"],
    ['a.js', "switch (Platform.OS) { case 'web': require('x'); }"],
    ['a.js', "export Thing from 'x';"],
    ['a.js', "// @flow\nimport A, { type B } from 'x';\nconst f = (a: ?B): %checks => A<string>(a);"],
    ['a.js', "import A from 'x';\nopaque type T = {| +a: string |};"],
  ])('%s: %s', (path, text) => {
    expect(summarise(path, text).error).toBeUndefined();
    expect(kept(path, text)).toEqual(['x']);
  });
});

describe('imports that Metro drops', () => {
  it.each([
    ['a.ts', "import type A from 'x'; let a: A;"],
    ['a.ts', "import { type A } from 'x';"],
    ['a.ts', "export type { A } from 'x';"],
    ['a.ts', "export { type A } from 'x';"],
    ['a.ts', "import Unused from 'x';"],
    ['a.ts', "import A from 'x'; let a: typeof A; class B implements A {} const c = d as A; f<A>();"],
    ['a.ts', "import A from 'x'; interface B extends A {} export type { A };"],
    ['a.ts', "import A from 'x'; const b = { A: 1 }.A;"],
    ['a.ts', "import A from 'x'; const f = ({ A }) => A;"],
    ['a.ts', "type T = typeof import('x');"],
    ['a.js', "import typeof A from 'x';"],
    ['a.js', "if (__DEV__) require('x');"],
    ['a.js', "__DEV__ && flag && require('x');"],
    ['a.js', "const a = process.env.NODE_ENV !== 'production' ? require('x') : null;"],
    ['a.js', "function f(require) { require('x'); }"],
    ['a.js', "// require('x')\nconst text = \"import 'x'\";"],
  ])('%s: %s', (path, text) => {
    expect(summarise(path, text).error).toBeUndefined();
    expect(kept(path, text)).toEqual([]);
  });
});

it("drops the other platform's branches under Expo alone", () => {
  const text = `if (Platform.OS === 'ios') require('a'); else require('b');
    Platform.select({ android: () => require('c'), web: () => require('d'), default: () => require('e') });`;
  expect(kept('a.js', text, 'expo', 'ios')).toEqual(['a', 'e']);
  expect(kept('a.js', text, 'expo', 'android')).toEqual(['b', 'c']);
  expect(kept('a.js', text, 'react-native', 'ios')).toEqual(['a', 'b', 'c', 'd', 'e']);
});

it('marks optional, computed and context requires', () => {
  const summary = summarise(
    'a.js',
    "try { require('a'); if (b) { require('b'); } } catch {}\nrequire(name);\nrequire.context('./c', false, /x$/);",
  );
  expect(summary.imports.map(({ optional }) => optional)).toEqual([true, undefined]);
  expect(summary.computedImports).toEqual([2]);
  expect(summary.contexts).toMatchObject([{ folder: './c', recursive: false, pattern: 'x$', line: 3 }]);
});

it('counts lines after wide characters', () => {
  const text = `// ${'😀é'.repeat(40)}\n\nrequire('x');\n\n\n\n`;
  expect(summarise('a.ts', text).imports[0].line).toBe(3);
  expect(summarise('a.js', `/* @flow */${text}`).imports[0].line).toBe(3);
});

it('finds callers of native code', () => {
  const { nativeReferences } = summarise(
    'a.ts',
    `import { NativeModules as Native, TurboModuleRegistry } from 'react-native';
    const { One, Two: two } = Native;
    Native['Three'].go();
    TurboModuleRegistry.getEnforcing<Spec>('Four');
    const NAME = 'Five';
    RN.requireNativeComponent(NAME);
    requireNativeModule('Six');`,
  );
  expect(nativeReferences.map(({ name }) => name)).toEqual(['One', 'Two', 'Three', 'Four', 'Five', 'Six']);
});

it('reports a file that cannot be parsed, keeps its apparent imports and quotes none of it', () => {
  const summary = summarise('a.ts', "import A from 'x';\n\nconst key = 'sk-live-0123456789abcdef' oops(;");
  expect(summary).toMatchObject({ imports: [{ specifier: 'x', line: 1 }], error: { line: 3 } });
  expect(JSON.stringify(summary)).not.toContain('sk-live');
});

it.each(['(', '[', '!', 'a=>', 'typeof '])('survives %s nested 200,000 deep', (opening) => {
  expect(summarise('a.ts', `require('x'); b = ${opening.repeat(200_000)}1`).error).toBeDefined();
});

it('reads a long chain that is not too deep', () => {
  expect(summarise('a.js', `require('x'); a = '${'a+/'.repeat(5000)}';`)).toEqual({
    imports: [{ specifier: 'x', line: 1, bundles: 15 }],
  });
});
