import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '@/lib/input/input-error';
import { ACCEPTED, fixture, read } from './fixtures';

const SETTINGS = { seed: 20_250_101, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
const CSV = 'date;commit;platform;duration (s);size kB;modules;ok\n25.01.2025;abcdef1;ios;62,5;1.760,5;1204;yes\n';
const SME = {
  results: [
    {
      bundleName: 'main.jsbundle',
      totalBytes: 9,
      files: { '/a/node_modules/@s/p/i.js': { size: 4 }, '/a/b/c.js': { size: 5 } },
    },
  ],
};
const DOCUMENTS = [
  JSON.parse(fixture('hyperfine-rn79-bundle.json').toString()),
  SME,
  { builds: read(JSON.stringify(SME)) },
];
const SAMPLES = [
  ...ACCEPTED.map(fixture),
  ...[CSV, ...DOCUMENTS.map((document) => JSON.stringify(document))].map((text) => Buffer.from(text)),
  gzipSync(CSV),
];

/** Either a refusal in one line, or builds that our own format carries unchanged. */
function expectSound(content: string | Uint8Array) {
  let builds;
  try {
    builds = read(content);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^[^\n]{10,400}$/);
    return;
  }
  expect(read(JSON.stringify({ builds }))).toEqual(builds);
}

test('damaged files', () => {
  const insert = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom('"', '\n', ',', ';', '-', '9'.repeat(30), '\x1b[', '1e999').map((text) => Buffer.from(text)),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(20), insert), { minLength: 1, maxLength: 5 });
  const splice = (file: Buffer, [at, cut, bytes]: [number, number, Uint8Array]) =>
    Buffer.concat([file.subarray(0, at % (file.length + 1)), bytes, file.subarray((at % (file.length + 1)) + cut)]);
  fc.assert(
    fc.property(fc.constantFrom(...SAMPLES), edits, (sample, changes) => expectSound(changes.reduce(splice, sample))),
    SETTINGS,
  );
});

test('JSON with one value replaced', () => {
  const replace = (value: unknown, [step, ...path]: number[], leaf: unknown): unknown => {
    if (step === undefined || typeof value !== 'object' || value === null) return leaf;
    const key = Object.keys(value)[step % Object.keys(value).length] ?? '0';
    return Object.assign(structuredClone(value), { [key]: replace(Reflect.get(value, key), path, leaf) });
  };
  const path = fc.array(fc.nat(40), { minLength: 2, maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(...DOCUMENTS), path, fc.jsonValue({ maxDepth: 2 }), (document, steps, leaf) =>
      expectSound(JSON.stringify(replace(document, steps, leaf))),
    ),
    SETTINGS,
  );
});

test('CSV with any cells', () => {
  const cell = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 8 }),
    fc.stringMatching(/^[\d.,:/ -]{0,12}(ms|s|MB|%)?$/),
  );
  const header = fc.constantFrom('date', 'seconds', 'size', 'modules', 'hit rate', 'platform', 'commit', 'duration');
  fc.assert(
    fc.property(header, cell, (name, value) => expectSound(`${name},bytes\n"${value.replaceAll('"', '""')}",1\n`)),
    SETTINGS,
  );
});

test('generated logs give back their figures, whatever surrounds them', () => {
  const build = fc.record({
    label: fc.constantFrom('iOS', 'Android', 'Web'),
    ok: fc.boolean(),
    durationMs: fc.nat(9e6),
    modules: fc.integer({ min: 1, max: 9e4 }),
  });
  const noise = fc.string({ unit: 'grapheme', maxLength: 40 });
  const prefix = fc.constantFrom(
    '',
    '2025-03-04T10:11:12.1234567Z ',
    '[RUN_GRADLEW] ',
    'app:build: ',
    '#12 3.456 ',
    '\x1b[2K\x1b[1G',
  );
  const property = fc.property(
    fc.array(fc.tuple(build, noise), { minLength: 1, maxLength: 5 }),
    prefix,
    fc.boolean(),
    (entries, start, colour) => {
      const paint = (text: string) => (colour ? `\x1b[1m${text}\x1b[22m` : text);
      const lines = entries.flatMap(([{ label, ok, durationMs, modules }, other]) => [
        other,
        `${paint(label)} ${ok ? 'Bundled' : 'Bundling failed'} ${paint(`${durationMs}ms`)} index.js (${modules} module${modules === 1 ? '' : 's'})`,
      ]);
      const expected = entries.map(([{ label, ...figures }]) => ({ platform: label.toLowerCase(), ...figures }));
      expect(read(['Starting Metro Bundler', ...lines].map((line) => start + line).join('\n'))).toMatchObject(expected);
    },
  );
  fc.assert(property, SETTINGS);
});

test.each(['iOS Bundled ', 'Unable to resolve module a from ', 'static/js/ios/', '\x1b[', '"', ' ', '{"builds":['])(
  'a long line of %j ends',
  (piece) => {
    expectSound(piece.repeat(1e6 / piece.length));
  },
);
