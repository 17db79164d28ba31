import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packageOnPath } from '@/lib/install/virtual-path';
import { bundlerFor } from '@/lib/metro/bundler';
import type { Landing } from '@/lib/metro/types';
import { blobId } from '@/lib/repo/blob-id';
import { CommitTree } from '@/lib/repo/commit-tree';
import { DiskTree } from '@/lib/repo/disk-tree';
import { joinPath, parentOf } from '@/lib/repo/paths';
import { RepoView } from '@/lib/repo/view';
import { isOutside } from '@/lib/sandbox/mount';
import { PLATFORMS } from '@/lib/status/status';
import { APP, generate, type Generated } from './layout';
import { startMetro } from './real-metro';

export interface Comparison {
  /** How many of Metro's answers were a file, a package, empty or unresolved. */
  answers: Record<string, number>;
  disagreements: string[];
}

/** Compares one generated project, read both as an installed folder and as a bare commit, with real Metro. */
export async function compare(seed: number, expo?: string): Promise<Comparison> {
  const cli = expo ? 'expo' : 'react-native';
  const project = generate(seed, cli);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'shimboard-verify-')));
  const result: Comparison = { answers: {}, disagreements: [] };
  const views = { folder: new RepoView(new DiskTree(write(folder, project, expo))), commit: commitOf(project.files) };
  try {
    const metro = await startMetro(folder, APP, expo);
    for (const importer of project.importers) {
      for (const [specifier, platform] of project.specifiers.flatMap((each) =>
        PLATFORMS.map((on) => [each, on] as const),
      )) {
        if (isOutside(joinPath(parentOf(importer), specifier))) continue;
        const path = await metro.resolve(importer, specifier, platform);
        const expected = packageOnPath(path)?.folder ?? path;
        const kind = path[0] === '(' ? path.slice(1, -1) : expected === path ? 'file' : 'package';
        result.answers[kind] = (result.answers[kind] ?? 0) + 1;
        for (const [name, view] of Object.entries(views)) {
          const actual = describe(bundlerFor(view, APP, { cli }).resolve(importer, specifier, platform));
          if (actual === expected) continue;
          result.disagreements.push(
            `seed ${seed}, ${name}, ${platform}: ${specifier} in ${importer}: Metro ${expected}, Shimboard ${actual}`,
          );
        }
      }
    }
    await metro.close();
    return result;
  } finally {
    for (const view of Object.values(views)) view.dispose();
    rmSync(folder, { recursive: true, force: true });
  }
}

function describe(landing: Landing): string {
  if (landing.kind === 'unknown') return `(unknown: ${landing.because})`;
  return 'path' in landing ? landing.path : `(${landing.kind})`;
}

function write(folder: string, { files, installed, links }: Generated, expo: string | undefined): string {
  const all = { ...files, ...installed };
  // The tools that configs load are stand-ins that hand over to the real ones.
  const own = createRequire(import.meta.url);
  const forward = (path: string) => `module.exports = require(${JSON.stringify(path)});`;
  for (const path of Object.keys(installed)) {
    const [, tool] = /node_modules\/(metro-config|typescript)\/index\.js$/.exec(path) ?? [];
    if (tool) all[path] = forward(own.resolve(tool));
    if (expo && path.endsWith('/expo/index.js'))
      all[path.replace('index', 'metro-config')] = forward(join(expo, 'node_modules/expo/metro-config'));
  }
  all['node_modules/babel-plugin-module-resolver/index.js'] = forward(own.resolve('babel-plugin-module-resolver'));
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    symlinkSync(join(folder, target), join(folder, path), 'junction');
  }
  return folder;
}

function commitOf(files: Record<string, string>): RepoView {
  const blobs = new Map<string, Uint8Array>();
  const tree = new CommitTree((id) => blobs.get(id) ?? null);
  for (const [path, text] of Object.entries(files)) {
    const bytes = Buffer.from(text);
    blobs.set(blobId(bytes), bytes);
    tree.put(path, { id: blobId(bytes), symlink: false });
  }
  return new RepoView(tree);
}
