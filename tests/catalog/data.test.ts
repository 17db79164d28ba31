import { expect, test } from 'vitest';
import { z } from 'zod';
import { createCatalog } from '@/lib/catalog/catalog';
import data from '@/lib/catalog/data/packages.json';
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

test('a package has replacements exactly when it is to be replaced, and is never its own', () => {
  expect(namesWhere(({ verdict, replacements }) => (verdict === 'replace') !== !!replacements?.length)).toEqual([]);
  expect(namesWhere(({ replacements }, name) => replacements?.includes(name))).toEqual([]);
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
