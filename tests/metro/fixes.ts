import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Scan } from '@/lib/scan/schema';
import type { Finding } from '@/lib/status/finding';
import { writeFiles, type Files } from '../support/scratch';

export const allFindings = (scan: Pick<Scan, 'findings' | 'packages'>): Finding[] => [
  ...scan.findings,
  ...scan.packages.flatMap(({ findings }) => findings),
];

/** Does what the first lines of a config fix say. */
export function pasted(files: Files, fix: string): Files {
  const [, file] = /^\/\/ (?:At the end of|In a new file,) (.+)$/m.exec(fix) ?? [];
  if (!file) throw new Error(`This fix names no file: ${fix}`);
  const before = String(files[file] ?? '');
  const edited = fix.includes('// First change') ? before.replace('export default', 'const exported =') : before;
  return { ...files, [file]: `${edited}\n${fix}` };
}

/** Ways to apply a finding's fix to a checkout. Each takes what it writes from the fix's own text. */
type Apply = (dir: string, finding: Finding) => void;

function edit(dir: string, file: string, change: (text: string) => string | object) {
  writeFiles(dir, { [file]: change(readFileSync(join(dir, file), 'utf8')) });
}

export const runInShell: Apply = (dir, { fix }) => void execFileSync('sh', ['-ec', fix], { cwd: dir });

export const pasteOnTop: Apply = (dir, { file, fix }) => edit(dir, file, (text) => `${fix}\n${text}`);

export const replaceLine =
  (change = (line: string, fix: string) => fix): Apply =>
  (dir, { file, line, fix }) =>
    edit(dir, file, (text) => {
      const lines = text.split('\n');
      return lines.with(line - 1, change(lines[line - 1], fix)).join('\n');
    });

/** For a fix that ends in a JSON property. */
export const setProperty =
  (file: string, under?: string): Apply =>
  (dir, { fix }) => {
    const property = JSON.parse(`{${/"\w+": .*$/.exec(fix)[0]}}`);
    edit(dir, file, (text) => {
      const json = JSON.parse(text);
      return under ? { ...json, [under]: { ...json[under], ...property } } : { ...json, ...property };
    });
  };

/** For a fix that ends in an entry of the `plugins` list. */
export const addPlugin =
  (file: string): Apply =>
  (dir, { fix }) => {
    const entry = JSON.parse(/^(".+"),$/m.exec(fix)[1]);
    edit(dir, file, (text) => {
      const { expo } = JSON.parse(text);
      return { expo: { ...expo, plugins: [...(expo.plugins ?? []), entry] } };
    });
  };

/** An install changes nothing that a scan reads but the manifest of the folder that it runs in. */
export const install: Apply = (dir, { fix }) => {
  const [, folder = '.', name] = /^(?:cd (\S+) && )?npx expo install (\S+)/.exec(fix);
  edit(dir, posix.join(folder, 'package.json'), (text) => {
    const json = JSON.parse(text);
    return { ...json, dependencies: { ...json.dependencies, [name]: '*' } };
  });
  const [config, file] = /^\/\/ At the end of (.+)\n[^]*/m.exec(fix) ?? [];
  if (config) edit(dir, file, (text) => `${text}\n${config}`);
};
