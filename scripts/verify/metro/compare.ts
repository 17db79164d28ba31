import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packageOnPath } from '@/lib/install/virtual-path';
import { bundlerFor } from '@/lib/metro/bundler';
import type { Resolution } from '@/lib/metro/types';
import { blobId } from '@/lib/repo/blob-id';
import { CommitTree } from '@/lib/repo/commit-tree';
import { DiskTree } from '@/lib/repo/disk-tree';
import { packageNameOf } from '@/lib/repo/manifest';
import { RepoView } from '@/lib/repo/view';
import { PLATFORMS } from '@/lib/status/status';
import { APP, generate, type Generated } from './layout';
import { startMetro } from './real-metro';
import type { Toolchain } from './toolchain';

export interface Comparison {
  /** The real tool's answer for each import on each platform: a file, a package's folder, "(empty)" or "(unresolved)". */
  answers: string[];
  /** How many of them a redirect applies to. */
  redirected: number;
  disagreements: string[];
}

/**
 * Compares one generated project, read both as an installed folder and as a commit, with the real tool.
 * @param real Loads the tool. In its place, the answers that it gave before.
 */
export async function compare(
  seed: number,
  toolchain: Toolchain,
  real: NodeJS.Require | string[],
): Promise<Comparison> {
  const project = generate(seed, toolchain);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'shimboard-verify-')));
  write(folder, project, Array.isArray(real) ? null : real);
  const views = { folder: new RepoView(new DiskTree(folder)), commit: commitOf(project.files) };
  try {
    const answers = Array.isArray(real) ? real : await askMetro(folder, project, toolchain, real);
    const result: Comparison = { answers, redirected: 0, disagreements: [] };
    const requests = project.imports.flatMap((request) => PLATFORMS.map((platform) => ({ ...request, platform })));
    for (const [index, { importer, specifier, platform }] of requests.entries()) {
      for (const [name, view] of Object.entries(views)) {
        const actual = describe(bundlerFor(view, APP, toolchain).resolve(importer, specifier, platform));
        const place = `seed ${seed}, ${name}, ${platform}: ${specifier} in ${importer}`;
        if (actual !== answers[index])
          result.disagreements.push(`${place}: Metro ${answers[index]}, Shimboard ${actual}`);
      }
      const name = packageNameOf(specifier);
      const redirects = name ? bundlerFor(views.commit, APP, toolchain).redirects(name, [{ importer, specifier }]) : [];
      if (redirects.some(({ platforms }) => platforms.includes(platform))) result.redirected++;
    }
    return result;
  } finally {
    for (const view of Object.values(views)) view.dispose();
    rmSync(folder, { recursive: true, force: true });
  }
}

async function askMetro(
  folder: string,
  project: Generated,
  toolchain: Toolchain,
  load: NodeJS.Require,
): Promise<string[]> {
  const metro = await startMetro(folder, APP, { load, sdk: toolchain.sdk, experiments: project.experiments });
  // Expo CLI reads tsconfig.json at the first import, and fails that one if it extends a file that Metro cannot see.
  await metro.resolve(`${APP}/index.js`, 'first-import', 'ios');
  const answers: string[] = [];
  for (const { importer, specifier } of project.imports) {
    for (const platform of PLATFORMS) {
      const path = await metro.resolve(importer, specifier, platform);
      answers.push(packageOnPath(path)?.folder ?? path);
    }
  }
  await metro.close();
  return answers;
}

function describe(resolution: Resolution): string {
  if (resolution.kind === 'unknown') return `(unknown: ${resolution.because})`;
  return 'path' in resolution ? resolution.path : `(${resolution.kind})`;
}

function write(folder: string, { files, installed }: Generated, load: NodeJS.Require | null): void {
  const all = { ...files, ...installed.files };
  // The tools that configs load are stand-ins that hand over to the real ones.
  const own = createRequire(import.meta.url);
  const forward = (path: string | undefined): string => `module.exports = require(${JSON.stringify(path)});`;
  for (const path of Object.keys(installed.files)) {
    if (path.endsWith('/typescript/index.js')) all[path] = forward(own.resolve('typescript'));
    if (path.endsWith('/metro-config/index.js')) all[path] = forward(load?.resolve('metro-config'));
    if (path.endsWith('/expo/index.js'))
      all[`${dirname(path)}/metro-config.js`] = forward(load?.resolve('expo/metro-config'));
  }
  all['node_modules/babel-plugin-module-resolver/index.js'] = forward(own.resolve('babel-plugin-module-resolver'));
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  for (const [path, target] of Object.entries(installed.links)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    symlinkSync(join(folder, target), join(folder, path), 'junction');
  }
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
