import { expect, it } from 'vitest';
import { movableView } from '../support/view';

it('recomputes only what a change can reach', () => {
  const { view, change } = movableView({ 'a/one.txt': 'abc', 'b/two.txt': 'x' });
  const runs = [];
  const length = () => view.memo('length', () => (runs.push('length'), view.text('a/one.txt')?.length ?? 0));
  const double = () => view.memo('double', () => (runs.push('double'), length() * 2));
  const after = (files) => (change(files), runs.splice(0), [double(), ...runs]);

  expect(after({})).toEqual([6, 'double', 'length']);
  expect(after({ 'b/two.txt': 'y', 'b/three.txt': '' })).toEqual([6]);
  expect(after({ 'a/one.txt': 'xyz' })).toEqual([6, 'length']);
  expect(after({ 'a/one.txt': null })).toEqual([0, 'length', 'double']);
  expect(after({ 'a/one.txt': 'back' })).toEqual([8, 'length', 'double']);
});

it.each([[{ a: 'file', 'a/b.ts': null }], [{ 'a/b.ts': null, a: 'file' }]])(
  'lets a file and a folder trade places in either order',
  (files) => {
    const { view, change } = movableView({ 'a/b.ts': '' });
    expect(view.filesWithExtension('.ts')).toEqual(['a/b.ts']);
    change(files);
    expect([view.kind('a'), view.kind('a/b.ts'), view.filesWithExtension('.ts')]).toEqual(['file', null, []]);
    change(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text ? null : ''])));
    expect([view.kind('a'), view.kind('a/b.ts')]).toEqual(['directory', 'file']);
  },
);
