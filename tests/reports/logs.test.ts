import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { MAX_REPORT_BYTES } from '@/lib/reports/limits';
import { seriesKey } from '@/lib/reports/traits';
import { ACCEPTED, fixture, read } from './fixtures';

const eachLine = (change: (line: string, index: number) => string) => (text: string) =>
  text.split('\n').map(change).join('\n');

const SAVED: Record<string, (text: string) => string | Uint8Array> = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big-endian': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  gzip: (text) => gzipSync(text),
};

const LOGGED: typeof SAVED = {
  timestamps: eachLine((line, index) => `2025-03-04T10:11:${10 + (index % 50)}.1234567Z ${line}`),
  'a phase of EAS': eachLine((line) => `[RUN_GRADLEW] ${line}`),
  'a task runner': eachLine((line) => `\x1b[35mios:build: \x1b[0m${line}`),
  'GitLab sections': (text) =>
    `section_start:1741083071:step_script\r\x1b[0K${text}section_end:1741083099:step_script\r\x1b[0K`,
  'cursor codes for line ends': (text) => text.replace(/\)\n(?=iOS|Android|Web)/g, ')\x1b[2K\x1b[1G'),
  'colour without its escape character': (text) => text.replaceAll('\x1b', ''),
  'no-break spaces, as copied from a page': (text) => text.replaceAll(' ', '\u00a0'),
  'a title that could be a CSV header': (text) => `Bundle time\n${text}`,
  'JSON lines': eachLine((msg) => JSON.stringify({ phase: 'EAGER_BUNDLE', msg })),
  'other steps around it': (text) =>
    `npm error code E404\nError: retrying\nBuild time: 12s\n${text}\nBundled 12ms by another tool\n`,
};

describe.each(ACCEPTED)('%s', (name) => {
  test.each(Object.entries(name.endsWith('.log') ? { ...SAVED, ...LOGGED } : SAVED))(
    'reads the same with %s',
    (_, save) => {
      expect(read(save(fixture(name).toString()))).toEqual(read(fixture(name)));
    },
  );
});

test.each([
  ['iOS Bundling complete 3881ms', { platform: 'ios', ok: true, durationMs: 3881, modules: null }],
  ['Android Bundled 45ms index.js (1 module)', { platform: 'android', durationMs: 45, modules: 1 }],
  ['λ Bundled 912ms node_modules/expo-router/node/render.js (640 modules)', { platform: 'server', modules: 640 }],
  ['Android Bundled 7001ms node_modules\\expo-router\\entry.js (1204 modules)', { durationMs: 7001, modules: 1204 }],
  ['iOS Bundled 800ms app/(tabs)/index.js (12 modules)', { modules: 12 }],
  [
    'Android Bundling failed 99ms\nUnable to resolve "@scope/pkg/deep" from "src\\App.tsx"',
    { ok: false, unresolved: { specifier: '@scope/pkg/deep', importer: 'src/App.tsx' } },
  ],
  [
    'Starting Metro Bundler\nSyntaxError: index.js: Unexpected token (3:1)',
    { ok: false, durationMs: null, unresolved: null },
  ],
])('reads %j', (log, build) => {
  expect(read(log)).toMatchObject([build]);
});

test('a failed React Native CLI build is one build, though its error is printed twice', () => {
  const unresolved = { specifier: 'react-native-camera', importer: 'legacy/bad.js' };
  expect(read(fixture('rn79-bundle-fail-unresolved.log'))).toMatchObject([{ app: 'legacy', ok: false, unresolved }]);
});

test('each command of one log keeps its own size, cache state and timer', () => {
  const names = [
    'expo53-export-ios-cold.log',
    'rn79-bundle-ios-cold.log',
    'expo54-export-ios-warm.log',
    'expo53-export-fail-unresolved.log',
    'expo53-export-all-warm.log',
  ];
  const apart = names.filter((name) => name.startsWith('expo')).flatMap((name) => read(fixture(name)));
  expect(read(Buffer.concat(names.map(fixture)))).toEqual(apart);
});

test('platforms that were bundled together form their own series', () => {
  const together = read(fixture('expo53-export-all-warm.log')).find(({ platform }) => platform === 'ios')!;
  const [alone, again] = ['expo54-export-ios-warm.log', 'expo53-export-source-maps.log'].map(
    (name) => read(fixture(name))[0]!,
  );
  expect(seriesKey(alone!)).toBe(seriesKey(again!));
  expect(seriesKey(together)).not.toBe(seriesKey(alone!));
});

test('nothing but figures is kept of a log', () => {
  const log = `NPM_TOKEN=hunter2\n${fixture('expo53-export-fail-unresolved.log')}`;
  expect(JSON.stringify(read(log))).not.toMatch(/hunter2|home\/runner|import '/);
});

test('a build at the end of a log of 60 MB is found', () => {
  const log = Buffer.concat([
    Buffer.alloc(60e6, '> Task :app:compileReleaseKotlin UP-TO-DATE\n'),
    fixture('expo54-export-ios-warm.log'),
  ]);
  expect(read(log)).toMatchObject([{ durationMs: 6187 }]);
});

test.each([
  ['an empty file', '', /empty.*shimboard measure/],
  ['prose', 'Dear team,\nthe build is slow.\n', /no measurement.*shimboard measure/],
  ['a log with no timing', fixture('metro82-build-ios.log'), /print none.*shimboard measure/],
  ['a zip archive', 'PK\x03\x04', /zip archive/],
  ['cut gzip', gzipSync(fixture('expo53-embed-ios.log')).subarray(0, 60), /damaged or cut short/],
  ['cut JSON', fixture('hyperfine-rn79-bundle.json').subarray(0, 200), /damaged or cut short/],
  ['gzip that unpacks past the limit', gzipSync(Buffer.alloc(MAX_REPORT_BYTES + 1), { level: 1 }), /larger than 64 MB/],
  ['JSON of a million objects', `{"builds":[${'{},'.repeat(1e6)}{}]}`, /over 1,000,000 objects/],
])('refuses %s', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});
