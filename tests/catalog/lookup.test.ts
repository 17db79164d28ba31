import { describe, expect, test } from 'vitest';
import { createCatalog } from '@/lib/catalog/catalog';
import type { Directory } from '@/lib/catalog/directory';
import { catalogOverridesSchema } from '@/lib/catalog/schema';

test.each([
  [51, ['expo-av']],
  [54, ['expo-audio', 'expo-av']],
  [55, ['expo-audio']],
  [null, ['expo-audio']],
])('offers the replacements that SDK %s has', (sdk, replacements) => {
  expect(createCatalog().lookup('react-native-sound', sdk)).toMatchObject({
    native: true,
    replacements,
    allReplacements: ['expo-audio', 'expo-av'],
  });
});

test.each(['react-native-modal', 'constructor', '__proto__'])('knows nothing of %s', (name) => {
  expect(createCatalog({ overrides: {} }).lookup(name, 54)).toBeNull();
});

test.each([
  [54, 'keep', null],
  [55, 'replace', 'new-architecture'],
  [null, 'replace', 'new-architecture'],
])('a package that fails only on the New Architecture is, on SDK %s, to %s', (sdk, verdict, kind) => {
  const facts = createCatalog().lookup('react-native-fast-image', sdk);
  expect([facts.verdict, facts.mustGo?.kind ?? null, facts.replacements]).toEqual([verdict, kind, ['expo-image']]);
});

test('a package that can stay keeps its suggestion, with what a swap would lose', () => {
  expect(createCatalog().lookup('react-native-keychain', 58)).toMatchObject({
    verdict: 'keep',
    mustGo: null,
    replacements: ['expo-secure-store'],
    userData: { loses: expect.stringContaining('signed out'), carryOver: expect.stringContaining('fall back') },
  });
});

test("a family's entry covers its unlisted members, but not those with no native code", () => {
  const verdictOf = (name) => createCatalog().lookup(name, 58)?.verdict;
  expect(verdictOf('@react-native-vector-icons/lucide')).toBe('keep');
  expect(verdictOf('@react-native-firebase/iid')).toBe('replace');
  expect(verdictOf('@react-native-vector-icons/codemod')).toBeUndefined();
});

describe('overrides', () => {
  const lookup = (name: string, override: object, sdk = 54) =>
    createCatalog({ overrides: catalogOverridesSchema.parse({ [name]: override }) }).lookup(name, sdk);

  test('add a native package, to be replaced if they name a replacement', () => {
    const entry = { replacements: [{ name: '@acme/expo-scanner', minSdk: 53 }] };
    expect(lookup('@acme/scanner', entry)).toMatchObject({
      native: true,
      verdict: 'replace',
      replacements: ['@acme/expo-scanner'],
      source: 'shimboard.config.json',
    });
    expect(lookup('@acme/scanner', entry, 52)?.replacements).toEqual([]);
  });

  test('change only the keys that they give', () => {
    expect(lookup('react-native-fast-image', { note: 'Ask the media team.' }, 55)).toMatchObject({
      verdict: 'replace',
      replacements: ['expo-image'],
      note: 'Ask the media team.',
    });
  });

  test('drop the advice that went with another verdict', () => {
    expect(lookup('react-native-config', { verdict: 'keep' })).toMatchObject({
      verdict: 'keep',
      mustGo: null,
      replacements: [],
      note: '',
      newArchitecture: true,
    });
  });

  test.each([{ verdict: 'replace' }, { replacements: ['expo-secure-store'] }])('%j needs no reason', (override) => {
    expect(lookup('react-native-keychain', override)).toMatchObject({
      verdict: 'replace',
      mustGo: { kind: 'team', source: 'shimboard.config.json' },
      replacements: ['expo-secure-store'],
      userData: { loses: expect.any(String) },
    });
  });

  test('can untrack a package', () => {
    expect(lookup('react-native-svg', { native: false })?.native).toBe(false);
  });

  test('with a misspelt key or verdict are refused', () => {
    expect(() => lookup('a', { replacement: 'b' })).toThrow(/replacement/);
    expect(() => lookup('a', { verdict: 'kept' })).toThrow(/verdict/);
  });
});

describe('Directory data', () => {
  const directory: Directory = {
    formatVersion: 1,
    updatedAt: '2026-01-01T00:00:00.000Z',
    packages: {
      'react-native-listed': { unmaintained: true, newArchitecture: false, alternatives: ['expo-listed'] },
      'react-native-svg': { unmaintained: true, newArchitecture: false, configPlugin: true, alternatives: ['other'] },
    },
  };

  test('adds facts, but neither makes a package native nor gives it a verdict', () => {
    expect(createCatalog({ directory }).lookup('react-native-listed', 54)).toMatchObject({
      native: null,
      verdict: 'unknown',
      newArchitecture: false,
      replacements: ['expo-listed'],
      note: expect.stringContaining('unmaintained'),
    });
  });

  test('refreshes only the New Architecture support of a built-in entry', () => {
    const builtIn = createCatalog().lookup('react-native-svg', 54);
    expect(createCatalog({ directory }).lookup('react-native-svg', 54)).toEqual({ ...builtIn, newArchitecture: false });
  });

  test('gives way to an override', () => {
    const overrides = { 'react-native-svg': { newArchitecture: true } };
    expect(createCatalog({ directory, overrides }).lookup('react-native-svg', 54)?.newArchitecture).toBe(true);
  });
});
