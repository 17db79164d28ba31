import { runInNewContext } from 'node:vm';
import { Project, ts } from 'ts-morph';
import { describe, expect, test } from 'vitest';
import { checkContract } from '@/lib/contract/check-contract';
import { memberLabel } from '@/lib/contract/member-label';
import { usedMembers } from '@/lib/contract/used-members';
import { memberTree } from '@/lib/shim/member-tree';
import { skeletonOf } from '@/lib/shim/skeleton';
import { viewOf } from '../support/view';

const USE = { file: 'a.tsx', line: 1, specifier: 'react-native-kit' };
const CALLERS = {
  object: `import K from 'react-native-kit'; K.hide(); K.hide({ fade: true }, () => {}); await K.get('a'); use(K.mode.on, K.url)`,
  component: `import K, { Row } from 'react-native-kit'; <K a="1" b data-id={1} c={K.mode.on} d={K.version}><Row /></K>; K.preload([])`,
  named: `import { a, VALUE, Kinds, Error as E, delete as d, 'odd name' as o } from 'react-native-kit'; a(...VALUE); Kinds['a\\'b']; E(); d(); o()`,
  classes: `import { Store, Base } from 'react-native-kit'; const s = new Store('id'); s.set(1); s.size; Store.open(); Store.Modes.A; class X extends Base {}`,
  commonJs: `const K = require('react-native-kit'); K('a'); K.reset(); K.default.go()`,
  factory: `import K from 'react-native-kit'; K().token('a'); const sub = K.listen(); sub.remove()`,
  computed: `import K from 'react-native-kit'; K[name]()`,
};

const skeletonFor = (caller: string) => skeletonOf(USE.specifier, memberTree(viewOf({ 'a.tsx': caller }), [USE]), []);

function check(caller: string, shim: string) {
  const view = viewOf({ 'a.tsx': caller, 'shim.ts': shim });
  return checkContract(view, [{ ...USE, shim: 'shim.ts', platform: 'ios' }], () => ({ kind: 'package' }));
}

function load(skeleton: string) {
  const module = { exports: {} as Record<string, never> };
  const { outputText } = ts.transpileModule(skeleton, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  runInNewContext(outputText, { module, exports: module.exports });
  return module.exports;
}

describe.each(Object.entries(CALLERS))('a skeleton for %s callers', (_, caller) => {
  const skeleton = skeletonFor(caller);

  test('has every member in use, unwritten', () => {
    const needed = usedMembers(viewOf({ 'a.tsx': caller }), [USE]).map(memberLabel);
    expect(needed).not.toEqual([]);
    expect(check(caller, skeleton).map((member) => [memberLabel(member), member.state, member.note])).toEqual(
      needed.map((label) => [label, 'missing', 'Not written yet']),
    );
  });

  test('provides them once they are written', () => {
    const written = skeleton
      .replace(/throw new Error\('.*/g, 'return work();')
      .replace(/unwrittenValue\('.*'\)/g, 'work()');
    for (const { path, state } of check(caller, written)) {
      expect(state).toBe(path.includes('*') || path.includes('()') ? 'unknown' : 'provided');
    }
  });

  test('loads without throwing', () => {
    expect(Object.keys(load(skeleton))).not.toEqual([]);
  });
});

test('skeletons compile under the strictest settings', () => {
  const compilerOptions = {
    strict: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    noImplicitReturns: true,
    isolatedModules: true,
  };
  const project = new Project({
    useInMemoryFileSystem: true,
    compilerOptions: { ...compilerOptions, target: ts.ScriptTarget.ES2022, lib: ['lib.es2022.d.ts'] },
  });
  for (const [name, caller] of Object.entries({ ...CALLERS, bare: `import 'react-native-kit'` }))
    project.createSourceFile(`${name}.ts`, skeletonFor(caller));
  expect(project.formatDiagnosticsWithColorAndContext(project.getPreEmitDiagnostics())).toBe('');
});

test('each member throws when it is used, naming itself', () => {
  const kit = load(skeletonFor(CALLERS.object)).default as { hide(): void; mode: { on: unknown } };
  expect(Object.keys(kit)).toEqual(['get', 'hide', 'mode', 'url']);
  expect(() => kit.hide()).toThrow('Not written yet: default.hide of react-native-kit');
  expect(() => kit.mode.on).toThrow('default.mode.on');
  expect(() => `${load(skeletonFor(CALLERS.named)).VALUE}`).toThrow('Not written yet: VALUE');
});

test('types come from the calls, and no argument is copied', () => {
  const skeleton = skeletonFor(`${CALLERS.object}; K.login('hunter2')`);
  expect(skeleton).toContain('hide(_arg1?: Record<string, unknown>, _arg2?: (...args: unknown[]) => unknown): void');
  expect(skeleton).toContain('get(_arg1: string): Promise<unknown>');
  expect(skeleton).not.toContain('hunter2');
});
