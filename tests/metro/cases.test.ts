import { beforeAll, describe, expect, test } from 'vitest';
import { bundlerFor } from '@/lib/metro/bundler';
import type { Resolution } from '@/lib/metro/types';
import { DiskTree } from '@/lib/repo/disk-tree';
import { RepoView } from '@/lib/repo/view';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { PLATFORMS } from '@/lib/status/status';
import { viewOf } from '../support/view';
import { CASES, installedFolder, type Case } from './fixtures';

beforeAll(prepareSandbox);

function asTarget(landing: Resolution) {
  if (landing.kind === 'file') return { kind: 'shim', path: landing.path };
  return landing.kind === 'package' ? { kind: 'package', path: landing.path } : { kind: landing.kind };
}

describe.each([
  ['a commit without node_modules', (each: Case) => viewOf(each.files)],
  ['a folder with node_modules', (each: Case) => new RepoView(new DiskTree(installedFolder(each)))],
])('%s', (_, open) => {
  test.each(CASES.map((each) => [each.name, each] as const))('%s lands as it did in Expo', (_, each) => {
    const bundler = bundlerFor(open(each), 'expo-bridge');
    expect(bundler.unreadable).toBeNull();
    for (const platform of PLATFORMS) {
      expect(bundler.entries(platform)).toEqual(['expo-bridge/index.js']);
      for (const use of each.imports.filter((use) => use[platform])) {
        expect(asTarget(bundler.resolve(use.file, use.specifier, platform))).toEqual(use[platform]);
      }
    }
    for (const [name, status] of Object.entries(each.status)) {
      const requests = each.imports.map(({ file, specifier }) => ({ importer: file, specifier }));
      expect(bundler.redirects(name, requests)).toHaveLength(status === 'pending' ? 0 : 1);
    }
  });
});
