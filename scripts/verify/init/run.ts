// Runs the tools. Today's Expo needs Node 22, which is installed where the machine has an older one.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { BIN } from '@/tests/support/cli';
import { scratchFolder } from '@/tests/support/scratch';

const OFFLINE = { EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1', CI: '1' };
/** In an app that is installed on its own. */
export const EXPO = 'node_modules/expo/bin/cli';

/** A file of a package that the app has, wherever its package manager has put it. */
export function installedFile(app: string, name: string, file: string): string {
  return join(dirname(createRequire(join(app, 'index.js')).resolve(`${name}/package.json`)), file);
}

export class CommandError extends Error {}

export function run(cwd: string, program: string, args: string[], env: object = {}): string {
  const shell = process.platform === 'win32';
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: 2 ** 28, shell } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status === 0) return stdout;
  throw new CommandError(`${program} ${args.join(' ')} failed: ${error ?? `${stdout}${stderr}`.slice(-3000)}`);
}

export function runShimboard(cwd: string, ...args: string[]): string {
  return run(cwd, process.execPath, [BIN, ...args]);
}

let nodeFolder: string | undefined;

/** The folder of its program. It is conda-forge's build, or without micromamba the copy in npm's `node` package. */
export function installNode(release: string): string {
  const folder = scratchFolder({ 'package.json': {} });
  if (spawnSync('micromamba', ['--version']).status === 0) {
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    run(folder, 'micromamba', ['create', '--yes', '--quiet', '--prefix', './node', ...channel, `nodejs=${release}`]);
    return join(folder, process.platform === 'win32' ? 'node' : 'node/bin');
  }
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', `node@${release}`]);
  return join(folder, 'node_modules/node/bin');
}

/** With a Metro cache of its own, so that every build is cold. */
export function runNode22(cwd: string, ...args: string[]): string {
  nodeFolder ??= parseInt(process.versions.node, 10) >= 22 ? dirname(process.execPath) : installNode('22');
  const cache = scratchFolder();
  const env = { ...OFFLINE, PATH: nodeFolder + delimiter + process.env.PATH, TMPDIR: cache, TEMP: cache };
  return run(cwd, join(nodeFolder, 'node'), args, env);
}
