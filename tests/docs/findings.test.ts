import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FINDING_CODES } from '@/lib/status/finding-codes';

const CODES = Object.values(FINDING_CODES).flatMap(Object.keys).sort();
const textOf = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file) && !file.includes('generated'))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8'))
    .join('\n');

it('lists the codes that the source gives, and no others', () => {
  // In init and shim, `code` is the text of a file.
  const assignments = textOf('lib', /^(?!init|shim).*\.ts$/).match(/\bcode: [^,\n]+/g);
  expect([...new Set(assignments.join().match(/(?<=')[a-z]+(?:-[a-z]+)+(?=')/g))].sort()).toEqual(CODES);
});

it('has a test that names each', () => {
  const tests = textOf('tests', /\.test\.ts$/);
  expect(CODES.filter((code) => !new RegExp(`\\b${code}(?![\\w-])`).test(tests))).toEqual([]);
});

it('is the page of the manual', async () => {
  const sections = Object.entries(FINDING_CODES).map(([title, codes]) => {
    const lines = Object.entries(codes).map(([code, meaning]) => `- \`${code}\`: ${meaning}\n`);
    return `\n## ${title}\n\n${lines.join('')}`;
  });
  const opening =
    "Each finding comes with its severity, its place and its fix. In `scan --json` a package's are under that package, and the rest at the top. Past 100 of one code in one list, the rest are counted.";
  await expect(`# Findings\n\n${opening}\n${sections.join('')}`).toMatchFileSnapshot('../../docs/findings.md');
});
