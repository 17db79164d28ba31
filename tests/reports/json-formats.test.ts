import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixture, read } from './fixtures';

const json = (value: unknown) => read(JSON.stringify(value));
const BUNDLE = 'npx react-native bundle --platform android --dev false';

test.each(readdirSync('tests/fixtures/releases'))("opens release %s's report", (release) => {
  const file = readFileSync(new URL(`../fixtures/releases/${release}/report.json`, import.meta.url));
  expect(read(file)).toMatchObject(JSON.parse(file.toString()).builds);
});

test.each([
  [{ formatVersion: 2, builds: [] }, /newer release/],
  [{ builds: [] }, /no measurement/],
  [
    {
      builds: [
        { ok: true, durationMs: 5 },
        { ok: true, durationMs: -5 },
      ],
    },
    /Build 2 is faulty: durationMs/,
  ],
  [{ builds: [{ ok: true }] }, /neither durationMs nor bytes/],
  [{ results: [{ command: 'x', mean: 1 }] }, /hyperfine.*times/],
])('refuses %j', (value, message) => {
  expect(() => json(value)).toThrow(message);
});

test("hyperfine's failed runs are failed builds, and its command is not kept", () => {
  const builds = json({
    results: [{ command: `TOKEN=hunter2 ${BUNDLE} --reset-cache`, times: [1.5, 2, 3], exit_codes: [0, 1, null] }],
  });
  expect(builds.map(({ ok }) => ok)).toEqual([true, false, false]);
  expect(builds[0]).toMatchObject({
    app: 'legacy',
    platform: 'android',
    dev: false,
    cache: 'unknown',
    timer: 'command',
  });
  expect(JSON.stringify(builds)).not.toContain('hunter2');
});

test.each([
  [
    [{ command: BUNDLE }, { command: `${BUNDLE} --reset-cache` }],
    ['no extra flag', '--reset-cache'],
  ],
  [
    [{ command: 'babel' }, { command: 'swc' }],
    ['babel', 'swc'],
  ],
  [
    [
      { command: BUNDLE, parameters: { workers: '1' } },
      { command: BUNDLE, parameters: { workers: '4' } },
    ],
    ['workers=1', 'workers=4'],
  ],
  [
    [{ command: `KEY=a ${BUNDLE}` }, { command: `KEY=b ${BUNDLE}` }],
    ['command 1', 'command 2'],
  ],
  [
    [{ command: BUNDLE }, { command: 'npx expo export -p android' }],
    [null, null],
  ],
])('commands that hyperfine compared never share a series (%#)', (results, variants) => {
  expect(json({ results: results.map((result) => ({ ...result, times: [1] })) }).map(({ variant }) => variant)).toEqual(
    variants,
  );
});

test('source-map-explorer gives sizes by package, and no path of the CI machine', () => {
  const [build] = read(fixture('source-map-explorer-rn79.json'));
  expect(build).toMatchObject({ platform: 'ios', ok: true, durationMs: null, bytes: 966_578, modules: 497 });
  expect(build!.packages[0]!.name).toBe('react-native');
  expect(build!.packages).toContainEqual({
    name: 'react-native-config',
    group: 'unsorted',
    modules: 1,
    bytes: 163,
    transformMs: null,
  });
  expect(build!.packages).toContainEqual({ name: 'shared/', group: 'app', modules: 1, bytes: 557, transformMs: null });
  expect(JSON.stringify(build)).not.toContain('/home/');
});
