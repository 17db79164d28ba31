import { expect, test } from 'vitest';
import { z } from 'zod';
import { createCatalog } from '@/lib/catalog/catalog';
import families from '@/lib/catalog/data/families.json';
import data from '@/lib/catalog/data/packages.json';
import userData from '@/lib/catalog/data/user-data.json';
import { isPlatformPackage, reactNativeFor } from '@/lib/catalog/platform';
import { catalogEntrySchema } from '@/lib/catalog/schema';

const entries = Object.entries(z.record(z.string(), catalogEntrySchema).parse(data));
const namesWhere = (holds: (entry: (typeof entries)[number][1], name: string) => unknown) =>
  entries.filter(([name, entry]) => holds(entry, name)).map(([name]) => name);

test('holds hundreds of packages, in order, and none of React Native or Expo', () => {
  const names = Object.keys(data);
  expect(names.length).toBeGreaterThan(500);
  expect(names).toEqual(names.toSorted());
  expect(names.filter(isPlatformPackage)).toEqual([]);
});

test('every entry has a one-line note and a source', () => {
  expect(namesWhere(({ note, source }) => !/^.{8,200}$/.test(note) || !source)).toEqual([]);
});

test('a package must go only for a stated reason with a source', () => {
  const mustGo = ({ verdict }) => verdict === 'replace' || verdict === 'no-equivalent';
  const isArgued = ({ mustGo }) => /^[A-Z].{10,}\.$/.test(mustGo?.reason ?? '') && mustGo.source.length > 10;
  expect(namesWhere((entry) => mustGo(entry) !== isArgued(entry))).toEqual([]);
  expect(namesWhere(({ mustGo }) => mustGo?.kind === 'team')).toEqual([]);
  expect(namesWhere(({ mustGo }) => /unmaintained|untested|abandoned/i.test(mustGo?.reason ?? ''))).toEqual([]);
});

test('a package that a public app ships on prebuild can stay', () => {
  expect(namesWhere(({ verdict, source }) => /shipped on prebuild/i.test(source) && verdict !== 'keep')).toEqual([]);
});

test('a package to replace has a replacement, and none is its own', () => {
  expect(namesWhere(({ verdict, replacements }) => verdict === 'replace' && !replacements?.length)).toEqual([]);
  expect(namesWhere(({ replacements }, name) => replacements?.includes(name))).toEqual([]);
});

test("advice on users' data is for packages of the catalogue, once each", () => {
  const names = userData.flatMap(({ packages }) => packages);
  expect(names.filter((name, index) => !(name in data) || names.indexOf(name) !== index)).toEqual([]);
});

test("whatever an Expo store could replace warns of users' data", () => {
  const stores = ['expo-secure-store', 'expo-sqlite'];
  const catalog = createCatalog();
  const isUnwarned = ({ replacements = [] }, name) =>
    replacements.some((each) => stores.includes(each)) && !catalog.lookup(name, null).userData;
  expect(namesWhere(isUnwarned)).toEqual([]);
});

test('each family has a valid entry', () => {
  for (const { entry } of families) expect(catalogEntrySchema.safeParse(entry).error).toBeUndefined();
});

test('the best replacement exists in current SDKs and does not itself need replacing', () => {
  const catalog = createCatalog();
  const leadsNowhere = (name: string, sdk: number) => {
    const [best] = catalog.lookup(name, sdk)!.replacements;
    return !best || catalog.lookup(best, sdk)?.verdict === 'replace';
  };
  for (const sdk of [54, 55, 59]) {
    expect(namesWhere(({ verdict }, name) => verdict === 'replace' && leadsNowhere(name, sdk))).toEqual([]);
  }
});

test.each(['react-native', 'expo', 'expo-av', 'expo-permissions', '@expo/vector-icons', '@unimodules/core'])(
  '%s is part of the platform',
  (name) => expect(isPlatformPackage(name)).toBe(true),
);

test.each(['expo-share-intent', 'expo-made-up', '@react-native-community/clipboard', '@react-native-firebase/app'])(
  '%s is not part of the platform, whatever its name suggests',
  (name) => expect(isPlatformPackage(name)).toBe(false),
);

test('knows the React Native of an SDK, and does not guess', () => {
  expect([47, 54, 200].map(reactNativeFor)).toEqual(['0.70', '0.81', null]);
});
