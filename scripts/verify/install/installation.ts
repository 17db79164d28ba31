import { execFileSync, spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { scratchFolder } from '@/tests/support/scratch';

const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url));
export const SOURCES = ['tarball', 'git'] as const;

export interface Installation {
  /** Its node_modules folder. */
  modules: string;
  bin: string;
  tarball: string | null;
  run(args: string[], cwd?: string): SpawnSyncReturns<string>;
}

function npm(args: string[], cwd: string): void {
  console.error(`npm ${args.join(' ')}`);
  execFileSync('npm', [...args, '--loglevel=warn'], { cwd, stdio: ['ignore', process.stderr, process.stderr] });
}

function pack(): string {
  const folder = scratchFolder();
  npm(['pack', '--pack-destination', folder], CHECKOUT);
  return join(folder, readdirSync(folder)[0]!);
}

export function install(source: (typeof SOURCES)[number]): Installation {
  const tarball = source === 'tarball' ? pack() : null;
  const project = scratchFolder({ 'package.json': { private: true } });
  npm(['install', '--no-audit', '--no-fund', tarball ?? `git+${pathToFileURL(CHECKOUT)}`], project);
  const modules = join(project, 'node_modules');
  const bin = join(modules, '.bin', 'shimboard');
  const env = { ...process.env, SHIMBOARD_DATA: scratchFolder(), SHIMBOARD_CACHE: scratchFolder() };
  return { modules, bin, tarball, run: (args, cwd = project) => spawnSync(bin, args, { cwd, env, encoding: 'utf8' }) };
}

/** The size of each file below `folder`, by its path from there. */
export function listFiles(folder: string): Map<string, number> {
  const stats = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(
    (path) => [path, lstatSync(join(folder, path))] as const,
  );
  return new Map(stats.flatMap(([path, stat]) => (stat.isFile() ? [[path, stat.size]] : [])));
}
