import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkContract } from '@/lib/contract/check-contract';
import { memberLabel } from '@/lib/contract/member-label';
import { PLATFORMS } from '@/lib/status/status';
import { movableView } from '../support/view';

function project(caller: string, shims: Record<string, string>) {
  const { view, change } = movableView({ 'a.tsx': caller, ...shims });
  const find = (stem: string, platform: string) =>
    [`.${platform}.ts`, '.ts', '.tsx', '.js', '.json'].map((ending) => stem + ending).find((path) => view.kind(path));
  const resolve = (_importer: string, specifier: string, platform: string) =>
    specifier[0] === '.' ? { kind: 'file', path: find(posix.normalize(specifier), platform) } : { kind: 'package' };
  const uses = PLATFORMS.map((platform) => ({
    file: 'a.tsx',
    line: 1,
    specifier: 'pkg',
    platform,
    shim: find('shim', platform)!,
  }));
  return { change, check: () => checkContract(view, uses, resolve) };
}

function states(caller: string, shims: string | Record<string, string>) {
  const members = project(caller, typeof shims === 'string' ? { 'shim.tsx': shims } : shims).check();
  return Object.fromEntries(members.map((member) => [memberLabel(member), member.state]));
}

const BOTH = `import S from 'pkg'; S.hide(); S.show();`;
const WORK = '() => work()';

describe('a shim that has hide and lacks show', () => {
  test.each<string | Record<string, string>>([
    `export default { hide: ${WORK} }`,
    `import * as X from 'expo-x'; export default { hide: X.hideAsync }`,
    `function hide() { work() } const api = { hide } as const satisfies A; export { api as default }`,
    `const base = { hide() { work() } }; export default Object.freeze({ ...base })`,
    `export default Object.assign({}, { 'hide': ${WORK} })`,
    `export default class S { static hide() { work() } show() { work() } }`,
    `class Base { hide() { work() } } class S extends Base { static show = 1 } export default new S()`,
    `class S { constructor() { this.hide = ${WORK} } } export default new S()`,
    `import React from 'react'; export default class S extends React.Component { static hide = ${WORK} }`,
    `export default function S() { return <b /> } S.hide = ${WORK}`,
    `import { memo, forwardRef } from 'react'; const S = memo(forwardRef(() => <b />)); (S as any).hide = ${WORK}; export default S`,
    `function S() {} namespace S { export function hide() { work() } } export default S`,
    `const make = () => { const api = {}; api.hide = ${WORK}; return api }; export default make()`,
    `let api = null; api = { hide: ${WORK} }; export default api`,
    `export default { get hide() { return ${WORK} }, show: undefined }`,
    { 'shim.js': `module.exports = { hide: ${WORK} }` },
    { 'shim.js': `exports.hide = ${WORK}` },
    { 'shim.js': `const api = { hide: ${WORK} }; module.exports = api` },
    { 'shim.js': `const api = module.exports; api.hide = ${WORK}` },
    { 'shim.js': `class S { static hide() { work() } } module.exports = S // the end` },
    {
      'shim.js': `const { hide } = require('./impl'); module.exports = { hide }`,
      'impl.ts': `export const hide = ${WORK}`,
    },
    {
      'shim.js': `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = void 0; exports.show = 1; exports.default = { hide: ${WORK} }`,
    },
    { 'shim.ts': `const api = { hide: <T>(a: T) => <any>a }; export = api` },
    {
      'shim.js': `/* @flow */ import { type A, b } from 'x'; export type P = {| +a: ?string |}; const api: {| hide: () => void |} = { hide(a?: ?string): void { (b: any)() } }; export default (api: P);`,
    },
    { 'shim.ts': `export { default } from './impl'`, 'impl.ts': `export default { hide: ${WORK} }` },
    { 'shim.js': `module.exports = require('./impl')`, 'impl.ts': `export default { hide: ${WORK} }` },
    {
      'shim.ts': `import * as impl from './impl'; export default { ...impl }`,
      'impl.ts': `export const hide = ${WORK}`,
    },
    { 'shim.ts': `import api from './impl'; api.hide = ${WORK}; export default api`, 'impl.ts': `export default {}` },
  ])('%j', (shim) => {
    expect(states(BOTH, shim)).toEqual({ 'default.hide': 'provided', 'default.show': 'missing' });
  });
});

describe('what cannot be known does not block', () => {
  test.each<string | Record<string, string>>([
    `export default new Proxy({}, { get: () => work })`,
    `export default { [name]: work }`,
    `const api = {}; for (const name of names) api[name] = work; export default api`,
    `const api = {}; fill(api); export default api`,
    `import * as X from 'expo-x'; export default { ...X }`,
    `export { default } from 'expo-x'`,
    `import wrap from 'hoc'; export default wrap({})`,
    `import Base from 'base'; export default class extends Base {}`,
    `class S { constructor() { Object.assign(this, extra) } } export default new S()`,
    `export default flag ? { show: ${WORK} } : {}`,
    `let api; ({ api } = load()); export default api`,
    `const a = b, b = a; export default a`,
    `export default { hide( }`,
  ])('%j', (shim) => {
    expect(states(BOTH, shim)['default.show']).toBe('unknown');
  });

  test("a caller's computed key, and a re-export that may be a type", () => {
    const caller = `import S from 'pkg'; S[name](); export { Options, go } from 'pkg'`;
    expect(states(caller, 'export default {}')).toEqual({ 'default[…]': 'unknown', Options: 'unknown', go: 'missing' });
  });
});

test('named exports follow re-exports, and export * leaves the default behind', () => {
  const caller = `import D, { a, b, c, d, Mode, T } from 'pkg'; D(); a(); b(); c(); d(); Mode.On; Mode.Off; T.x`;
  const shims = {
    'shim.ts': `export * from './one'; export { two as b } from './two'; export enum Mode { On } export type T = 1`,
    'one.ts': `export * from './shim'; export default ${WORK}; export const { a } = { a: ${WORK} }`,
    'two.js': `exports.two = ${WORK}; exports.c = ${WORK}`,
  };
  expect(states(caller, shims)).toEqual({
    ...{ a: 'provided', b: 'provided', 'Mode.On': 'provided' },
    ...{ default: 'missing', c: 'missing', d: 'missing', 'Mode.Off': 'missing', 'T.x': 'missing' },
  });
  const passedOn = `export * from 'expo-x'; export { b } from 'expo-x'`;
  expect(states(`import { a, b } from 'pkg'; a(); b()`, passedOn)).toEqual({ a: 'unknown', b: 'unknown' });
});

test('a default export does not serve named imports or require, as under Babel', () => {
  const shim = `export default { hide: ${WORK} }`;
  expect(states(`import { hide } from 'pkg'; hide()`, shim)).toEqual({ hide: 'missing' });
  expect(states(`require('pkg').hide(); require('pkg').default.hide()`, shim)).toEqual({
    hide: 'missing',
    'default.hide': 'provided',
  });
  expect(states(`const m = require('pkg'); (m.default ?? m).hide()`, shim)).not.toMatchObject({ hide: 'missing' });
});

test('nested members, instances and JSON', () => {
  const image = `import F from 'pkg'; <F a={F.resizeMode.cover} b={F.resizeMode.center} />`;
  expect(states(image, `const F = () => <b />; F.resizeMode = {}; F.resizeMode.cover = 'c'; export default F`)).toEqual(
    {
      default: 'provided',
      'default.resizeMode.cover': 'provided',
      'default.resizeMode.center': 'missing',
    },
  );
  expect(states(image, `export default { resizeMode: {} }`).default).toBe('missing');
  expect(
    states(`import { K } from 'pkg'; const k = new K(); k.get(); k.set()`, `export class K { get() { work() } }`),
  ).toEqual({
    K: 'provided',
    'new K().get': 'provided',
    'new K().set': 'missing',
  });
  const config = states(`import C from 'pkg'; use(C.A.trim(), C.B, C.N)`, { 'shim.json': '{"A": "a", "N": null}' });
  expect(config).toEqual({ 'default.A': 'provided', 'default.B': 'missing', 'default.N': 'provided' });
});

test('marks no-ops, and counts a member that says it is unwritten as missing', () => {
  const shim = `const noop = () => {};
    export default { a() {}, b: noop, c: async () => { return; }, d: () => Promise.resolve(), e() { console.warn('x') },
      f: () => false, g() { throw new Error('Not implemented') }, h() { throw new Error('No camera') } }`;
  const found = states(`import S from 'pkg'; ${[...'abcdefgh'].map((name) => `S.${name}();`).join('')}`, shim);
  expect(Object.values(found)).toEqual(['no-op', 'no-op', 'no-op', 'no-op', 'no-op', 'provided', 'missing', 'unknown']);
});

describe('guards', () => {
  test.each([
    `S.show?.()`,
    `if (S.show) S.show()`,
    `S.show && S.show()`,
    `function f() { if (typeof S.show !== 'function') return; S.show() }`,
    `if ('show' in S) S.show()`,
    `use(S.show ?? fallback)`,
    `const { show = fallback } = S; show()`,
    `const { show } = S; if (show != null) show()`,
    `S.show = work; export const f = () => S.show()`,
  ])('%s does not block', (code) => {
    expect(states(`import S from 'pkg'; ${code}`, 'export default {}')['default.show']).toMatch(/guarded|unknown/);
  });

  test('protect only what they test, where they test it', () => {
    expect(states(`import S from 'pkg'; S?.show(); if (S) S.hide()`, 'export default {}')).toMatchObject({
      'default.show': 'missing',
      'default.hide': 'missing',
    });
    const caller = `import S from 'pkg';\nfunction f() { if (S.show) S.show() }\nfunction g() { S.show() }`;
    const [member] = project(caller, { 'shim.ts': 'export default {}' }).check();
    expect(member).toMatchObject({ state: 'missing', sites: [{ file: 'a.tsx', line: 3 }] });
  });
});

test('takes the worse platform, among those that run the call', () => {
  const shims = {
    'shim.ios.ts': `export default { hide: ${WORK} }`,
    'shim.android.ts': `export default { hide() {}, show: ${WORK} }`,
  };
  expect(states(BOTH, shims)).toEqual({ 'default.hide': 'no-op', 'default.show': 'missing' });
  for (const code of [
    `if (Platform.OS === 'android') S.show()`,
    `function f() { if (Platform.OS !== 'android') return; S.show() }`,
    `Platform.select({ ios: null, default: () => S.show() })`,
    `isIOS ? null : S.show()`,
  ]) {
    expect(states(`import S from 'pkg'; ${code}`, shims)).toEqual({ 'default.show': 'provided' });
  }
});

test('follows a change to a file that the shim re-exports', () => {
  const { check, change } = project(`import { a } from 'pkg'; a()`, {
    'shim.ts': `export * from './impl'`,
    'impl.ts': 'export const b = 1',
  });
  expect(check()[0]!.state).toBe('missing');
  change({ 'impl.ts': `export const a = ${WORK}` });
  expect(check()[0]!.state).toBe('provided');
});

test('the methods called on a result count, and its data does not', () => {
  const caller = `import M from 'pkg'; M().token(); const m = M(); m.topic().then(go); use(m.error, M().list.map(go))`;
  const shim = `const api = { token: ${WORK}, self: () => api }; export default () => api`;
  expect(states(caller, shim)).toEqual({
    default: 'provided',
    'default().token': 'provided',
    'default().topic': 'missing',
  });
  expect(states(caller, 'export default () => {}')['default().topic']).toBe('unknown');
});
