import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { summarise } from '@/lib/source/summarise';

const PROJECT = join(import.meta.dirname, '..');

test('no file imports itself through others, even for types', () => {
  const names = readdirSync(join(PROJECT, 'lib'), { recursive: true, encoding: 'utf8' });
  const paths = names.map((name) => `lib/${name.replaceAll('\\', '/')}`);
  const files = new Set(paths.filter((path) => /\.[jt]s$/.test(path) && !path.includes('/generated/')));
  const importsOf = (file) =>
    summarise(file, readFileSync(join(PROJECT, file), 'utf8'))
      .imports.map(({ specifier }) => (specifier[0] === '.' ? posix.join(file, '..', specifier) : specifier.slice(2)))
      .flatMap((path) => [path, `${path}.ts`].filter((each) => files.has(each)));

  const cycles = [];
  const done = new Set();
  const visit = (file, chain) => {
    if (chain.includes(file)) cycles.push([...chain.slice(chain.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...chain, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  expect(files.size).toBeGreaterThan(100);
  expect(cycles).toEqual([]);
});

test.each([
  ['lib/repo/a.ts', '@/lib/source/parse'],
  ['lib/source/a.ts', '../sandbox/sandbox'],
  ['lib/metro/resolver/a.ts', '../../scan/scan'],
  ['lib/native/a.ts', '@/lib/scan/scan'],
  ['lib/team/a.ts', '@/lib/store/projects'],
  ['lib/store/a.ts', '@/lib/auth/actor'],
  ['lib/server/a.ts', '@prisma/client'],
  ['lib/auth/a.ts', 'next/server'],
  ['app/a.ts', '@/lib/store/database/client'],
])('ESLint keeps %s from importing %s', async (filePath, specifier) => {
  const [{ messages }] = await new ESLint({ cwd: PROJECT }).lintText(`import '${specifier}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toContain('no-restricted-imports');
});
