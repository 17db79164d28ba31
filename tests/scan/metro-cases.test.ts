import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scanSchema } from '@/lib/scan/schema';
import { gitRepo } from '../support/git-repo';
import { scanFiles, scanFolder } from '../support/monorepo';

const folder = new URL('../fixtures/metro-cases/', import.meta.url);

/** Every dependency installed beside its manifest, or at the root of a workspace. */
function installed(files) {
  const hoisted = 'package.json' in files && JSON.parse(files['package.json']).workspaces;
  const packages = Object.keys(files)
    .filter((path) => path.endsWith('package.json'))
    .flatMap((path) =>
      Object.keys(JSON.parse(files[path]).dependencies).map((name) => [
        posix.join(hoisted ? '.' : posix.dirname(path), 'node_modules', name),
        name,
      ]),
    );
  return Object.fromEntries(
    packages.flatMap(([at, name]) => [
      [`${at}/package.json`, { name, version: name === 'expo' ? '54.0.0' : '1.0.0' }],
      [`${at}/index.js`, ''],
      [`${at}/lib/native.js`, ''],
    ]),
  );
}

describe.each(readdirSync(folder))('%s', (name) => {
  const { files, imports, status } = JSON.parse(readFileSync(new URL(name, folder), 'utf8'));
  const byFile = (a, b) => a.file.localeCompare(b.file);

  it.each([
    ['a folder with node_modules', () => scanFiles({ ...files, ...installed(files) })],
    ['a commit without', () => scanFolder(gitRepo(files).dir, { ref: 'HEAD' })],
  ])('agrees with Metro as %s', async (_, run) => {
    const scan = await run();
    const loaded = scan.packages.flatMap(({ uses }) => uses).filter(({ ios, android }) => ios ?? android);
    expect(loaded.map(({ line: _, ...use }) => use).sort(byFile)).toEqual(imports.toSorted(byFile));
    expect(scan.statuses).toEqual(status);
    expect(scanSchema.safeParse(scan).error).toBeUndefined();
    for (const { findings } of scan.packages.filter((each) => each.status === 'blocked')) {
      expect(findings[0]).toMatchObject({
        severity: 'error',
        file: expect.any(String),
        line: expect.any(Number),
        fix: expect.any(String),
      });
    }
  });
});
