import { posix } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scanRepository } from '@/lib/scan/scan';
import { gitRepo } from '../support/git-repo';
import { CALLER, FALLBACK, metroConfig, SHIMMED, SPLASH, STARTED } from '../support/monorepo';
import { writeFiles } from '../support/scratch';

it('gives after each edit what a scan with no cache gives', async () => {
  const { dir } = gitRepo({ ...SHIMMED, '.gitignore': 'node_modules\n' });
  const statuses = [];
  for (const edit of [
    {},
    { 'shared/boot.ts': 'export const body = 1;' },
    { 'legacy/src/App.tsx': CALLER.replace('hide', 'show') },
    { 'expo-bridge/shims/splash.ts': 'export default { show() { go(); } };' },
    { 'expo-bridge/shims/splash.ts': 'export default { hide() { go(); } };' },
    { 'legacy/src/App.native.tsx': CALLER },
    { 'expo-bridge/metro.config.js': FALLBACK },
    { 'legacy/node_modules/other/index.js': '' },
    { [`legacy/node_modules/${SPLASH}/index.js`]: '' },
  ]) {
    writeFiles(dir, edit);
    const rescan = await scanRepository({ dir });
    expect(rescan).toEqual(await scanRepository({ dir, cache: false }));
    statuses.push(rescan.packages[0].status);
  }
  expect(statuses).toEqual([
    'shimmed',
    'shimmed',
    'blocked',
    'shimmed',
    'blocked',
    'shimmed',
    'blocked',
    'shimmed',
    'blocked',
  ]);
});

const fresh = (dir) => scanRepository({ dir, cache: false });

it('follows random edits of imports as a scan with no cache does', async () => {
  const files = ['shared/a/one.ts', 'shared/a/two.ts', 'shared/b/three.ts', 'shared/boot.ts', 'legacy/src/App.tsx'];
  const lines = fc.oneof(
    fc.constantFrom(...files).map((file) => (from) => `import '${'../'.repeat(from.split('/').length - 1)}${file}';`),
    fc
      .constantFrom(...files)
      .map((file) => (from) => `import type {} from './${posix.relative(posix.dirname(from), file)}';`),
    fc
      .constantFrom(CALLER, "import 'missing';", "import 'react';", 'require(name);', 'const = ;', '')
      .map((line) => () => line),
  );
  const edits = fc.sample(fc.tuple(fc.constantFrom(...files), fc.uniqueArray(lines, { maxLength: 3 })), {
    seed: 7,
    numRuns: 30,
  });
  const { dir } = gitRepo({ ...SHIMMED, ...Object.fromEntries(files.map((file) => [file, ''])) });
  const seen = new Set();
  for (const [file, parts] of edits) {
    writeFiles(dir, { [file]: [...new Set(parts.map((part) => part(file)))].join('\n') });
    const rescan = await scanRepository({ dir });
    expect(rescan).toEqual(await fresh(dir));
    seen.add(JSON.stringify([rescan.coverage, rescan.packages[0].uses]));
  }
  expect(seen.size).toBeGreaterThan(5);
});

it('notices a config change that only imports it did not resolve again depend on', async () => {
  const table = "const to = require('./table.json'); config.resolver.resolveRequest = (context, name, platform) =>\n";
  const lazy =
    "context.resolveRequest(context, name === 'lazy' ? here(require('./lazy.json')) : (to[name] ?? name), platform);";
  const { dir } = gitRepo({
    ...STARTED,
    'expo-bridge/metro.config.js': metroConfig(table + lazy),
    'expo-bridge/table.json': {},
    'expo-bridge/lazy.json': '"../shared/x/one.ts"',
    'shared/boot.ts': "import 'lazy';",
    'shared/x/one.ts': '',
    'shared/y/two.ts': CALLER,
  });
  await scanRepository({ dir });
  writeFiles(dir, { 'legacy/src/App.tsx': "import 'react';" });
  expect((await scanRepository({ dir })).packages[0].uses[0].ios).toBeNull();
  writeFiles(dir, { 'expo-bridge/lazy.json': '"../shared/y/two.ts"' });
  const rescan = await scanRepository({ dir });
  expect(rescan.packages[0].uses[0].ios).not.toBeNull();
  expect(rescan).toEqual(await fresh(dir));
});

it('keeps a finding that only resolving brings to light', async () => {
  const failing = `config.resolver.resolveRequest = (context, name, platform) =>
    name === './odd' ? null.length : context.resolveRequest(context, name, platform);`;
  const { dir } = gitRepo({
    ...STARTED,
    'expo-bridge/metro.config.js': metroConfig(failing),
    'shared/boot.ts': "import './odd';",
  });
  await scanRepository({ dir });
  writeFiles(dir, { 'legacy/src/App.tsx': `import 'react';\n${CALLER}` });
  expect((await scanRepository({ dir })).findings.map(({ code }) => code)).toContain('config-failed');
});
