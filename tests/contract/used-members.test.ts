import { describe, expect, test } from 'vitest';
import { memberLabel } from '@/lib/contract/member-label';
import { usedMembers } from '@/lib/contract/used-members';
import { viewOf } from '../support/view';

function members(source: string, file = 'a.tsx', line = 1) {
  return usedMembers(viewOf({ [file]: source }), [{ file, line, specifier: 'pkg' }]);
}
const labels = (source: string, file?: string) => members(source, file).map(memberLabel);

describe('the members that a caller uses', () => {
  test.each([
    [`import S from 'pkg'; S.hide()`, ['default.hide']],
    [`import F from 'pkg'; <F resizeMode={F.resizeMode.cover}></F>`, ['default', 'default.resizeMode.cover']],
    [`import { a, b as c, unused } from 'pkg'; a(); c.d`, ['a', 'b.d']],
    [`import * as N from 'pkg'; N.a(); <N.View.Row />; pass(N)`, ['View.Row', 'a']],
    [
      `import S from 'pkg'; const { a, b: { c }, ...rest } = S; a(); rest.d()`,
      ['default.a', 'default.b.c', 'default.d'],
    ],
    [`import S from 'pkg'; const m = S.mode; const n = m; use(n.cover)`, ['default.mode.cover']],
    [`import S from 'pkg'; (S as any)!['hide'](); S?.show()`, ['default.hide', 'default.show']],
    [`import S from 'pkg'; S[name].deep()`, ['default[…]']],
    [`import { a } from 'pkg'; export const all = { a }; export default a`, ['a']],
    [`import { a } from 'pkg'; export { a as b }`, ['a']],
    [`import { Store } from 'pkg'; const s = new Store(); s.set(1); pass(s)`, ['Store', 'new Store().set']],
    [`const S = require('pkg'); S.hide(); S()`, ['module.exports', 'hide']],
    [`const { a } = require('pkg').default; a()`, ['default.a']],
    [`let S = null; try { S = require('pkg').default } catch {} S.hide()`, ['default.hide']],
    [`var _s = _interopRequireDefault(require('pkg')); _s.default.hide()`, ['default.hide']],
    [`import S = require('pkg'); S.hide()`, ['hide']],
    [
      `async function f() { const { a } = await import('pkg'); a(); (await import('pkg')).default.b() }`,
      ['a', 'default.b'],
    ],
    [`import('pkg').then(({ a }) => a()); import('pkg').then((m) => m.b())`, ['a', 'b']],
    [`export { a, default as B, type T } from 'pkg'`, ['a', 'default']],
    [`export * from 'pkg'`, ['*']],
    [`import 'pkg'`, []],
    [
      `import { K } from 'pkg'; class A { k = new K(); f() { this.k.a(); this.j.b() } } class B { f() { this.k.c() } }`,
      ['K', 'new K().a'],
    ],
    [`import S from 'pkg'; class A { constructor() { this.s = S } f() { this.s?.a() } }`, ['default', 'default.a']],
  ])('%s', (source, expected) => {
    expect(labels(source)).toEqual(expected);
  });

  test('leaves out names that only look like the import', () => {
    const source = `import S from 'pkg';
      function f(S) { S.a() }
      const g = ({ S = 1 }) => S.b;
      { const S = 1; S.c }
      function h() { S.d; if (x) { var S } }
      try {} catch (S) { S.e }
      other.S.f; const o = { S: 1 }; class K { S = 1 } <x S="1" />;
      function k(require) { require('pkg').g }
      S.real();`;
    expect(labels(source)).toEqual(['default.real']);
  });

  test('leaves out types, in TypeScript and in Flow', () => {
    const typescript = `import S, { type A, B, C, D } from 'pkg';
      let a: A, b: typeof S.x = f<B>(); interface I extends C {} class K implements D {} type T = B.Y; S.go() as B`;
    expect(labels(typescript)).toEqual(['default.go']);
    const flow = `/* @flow */ import S, { type A, typeof E, B } from 'pkg';
      type P = {| b: B |}; export function f(a: ?A, s: typeof S.x): void { (S: any).go() }`;
    expect(labels(flow, 'a.js')).toEqual(['default.go']);
  });

  test('stops at members that JavaScript provides', () => {
    const source = `import C, { Actions, RootPath } from 'pkg';
      C.hide.bind(C); C.API_URL.replace('a', ''); C.list.length; C.toString(); RootPath.split('/'); Actions.replace();
      C.get().then(go)`;
    expect(labels(source)).toEqual([
      'Actions.replace',
      'RootPath',
      'default',
      'default.API_URL',
      'default.get',
      'default.hide',
      'default.list',
    ]);
  });

  test('leaves out what a production bundle on a phone never runs', () => {
    const source = `import S from 'pkg';
      if (__DEV__) S.debug(); else S.release();
      Platform.OS === 'web' && S.web();`;
    expect(labels(source)).toEqual(['default.release']);
  });

  test('names every site, and reads only the import that is asked about', () => {
    const source = `const a = require('pkg');\na.one();\n\na.one(); a.one();\nrequire('pkg').two();`;
    const sites = [2, 4].map((line) => ({ file: 'a.js', line }));
    expect(members(source, 'a.js')).toEqual([{ specifier: 'pkg', path: ['one'], state: 'needed', sites }]);
  });

  test('ends on aliases that chase each other, and on a file that does not parse', () => {
    expect(labels(`import S from 'pkg'; let a = S, b; b = a; a = b; b.x()`)).toContain('default.x');
    expect(labels(`import S from 'pkg'; S.(`)).toEqual([]);
  });
});

test('members count where they are used, behind files that export the package again', () => {
  const view = viewOf({
    'wrap.ts': `import P, { Store } from 'pkg';\nexport default P;\nexport const store = new Store();\nexport const own = {};\nexport { default as Again } from './index';`,
    'index.ts': `export { default, store as db, own } from './wrap';`,
    'screen.ts': `import P, { db, own } from './index';\nP.open();\ndb.set('a').length;\nown.other(db);`,
  });
  const importers: Record<string, [string, string][]> = {
    'wrap.ts': [['index.ts', './wrap']],
    'index.ts': [
      ['screen.ts', './index'],
      ['wrap.ts', './index'],
    ],
  };
  const importersOf = (path: string) =>
    (importers[path] ?? []).map(([file, specifier]) => ({ file, line: 1, specifier }));
  const found = usedMembers(view, [{ file: 'wrap.ts', line: 1, specifier: 'pkg' }], importersOf);
  expect(found.map(memberLabel)).toEqual(['Store', 'new Store().set', 'default', 'default.open']);
  expect(found.at(-1)!.sites).toEqual([{ file: 'screen.ts', line: 2 }]);
});
