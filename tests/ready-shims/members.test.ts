import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createCatalog } from '@/lib/catalog/catalog';
import { READY_SHIMS } from '@/lib/catalog/ready-shims';
import { packageNameOf } from '@/lib/repo/manifest';
import { fake, load } from './native';

const importsOf = (file) =>
  [...readFileSync(`ready-shims/${file}`, 'utf8').matchAll(/ from '(.+)';/g)].map((m) => m[1]);
const BUILT_IN = ['length', 'name', 'prototype', 'constructor'];
const keysOf = (value) => Object.getOwnPropertyNames(value ?? {}).filter((key) => !BUILT_IN.includes(key));

test('every file is listed, for a package of the catalogue, with its dependencies and differences', () => {
  const files = readdirSync('ready-shims').filter((file) => /\.tsx?$/.test(file));
  expect(files.length).toBeGreaterThanOrEqual(20);
  expect(new Set(READY_SHIMS.map(({ file }) => file))).toEqual(new Set(files));
  for (const shim of READY_SHIMS) {
    const imported = importsOf(shim.file).map(packageNameOf);
    const needed = imported.filter((name) => !['expo', 'react', 'react-native'].includes(name));
    expect(new Set(shim.dependencies)).toEqual(new Set(needed));
    expect(shim.differences).not.toEqual([]);
    expect(createCatalog().lookup(shim.package, null)).not.toBeNull();
  }
});

test('the list of members is what the files export (run vitest with -u to rewrite it)', async () => {
  const lines = new Set();
  for (const { file } of READY_SHIMS.filter(({ anyMember }) => !anyMember)) {
    const native = importsOf(file).filter((name) => name.startsWith('expo'));
    const folders = { documentDirectory: '', cacheDirectory: '' };
    const shim = await load(file, Object.fromEntries(native.map((name) => [name, fake({ ...folders })])));
    const members = [
      ...Object.keys(shim),
      ...keysOf(shim.default).map((key) => `default.${key}`),
      ...keysOf(shim.default?.prototype).map((key) => `default.prototype.${key}`),
    ];
    lines.add(`  ${JSON.stringify(file)}: ${JSON.stringify(members.sort())}`);
  }
  await expect(`{\n${[...lines].join(',\n')}\n}\n`).toMatchFileSnapshot(
    '../../lib/catalog/data/ready-shim-members.json',
  );
});
