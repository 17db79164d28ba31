// Takes legacy apps through `shimboard init`, an install and real `expo export`, and compares the bundles with a scan.
import { existsSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { DEFAULT_SDK } from '@/lib/catalog/sdk-versions';
import type { InitPlan } from '@/lib/init/plan';
import { removeScratch, scratchFolder, writeFiles } from '@/tests/support/scratch';
import { copyApp } from './init/copy-app';
import { exportBridge, verifyBundles } from './init/export';
import { FIXTURE, verifyFixture } from './init/fixture';
import { installBridge } from './init/install';
import { leaveOutOwnPlugins } from './init/own-plugins';
import { runShimboard } from './init/run';
import { installWorkspace, MANAGERS, workspaceFixture, type Manager } from './init/workspace';

const command = new Command('npm run verify:init --')
  .argument('[apps...]', 'repositories, each as FOLDER or FOLDER@REF (default: a fixture, with expo prebuild after it)')
  .option('--sdk <number>', 'the Expo SDK', String(DEFAULT_SDK))
  .addOption(new Option('--workspace <manager>', 'put the fixture in a workspace').choices(Object.keys(MANAGERS)))
  .option('--dir <folder>', 'where to keep the apps and their installs (default: a temporary folder)')
  .parse();
const options = command.opts<{ sdk: string; workspace?: Manager; dir?: string }>();

function timed<T>(step: string, work: () => T): T {
  const start = performance.now();
  const result = work();
  console.log(`  ${step} took ${((performance.now() - start) / 1000).toFixed(1)} s`);
  return result;
}

async function verify(root: string, app: string | null): Promise<void> {
  const [folder = '', ref = 'HEAD'] = app?.split(/@(?=[^/]+$)/) ?? [];
  const dir = join(root, app === null ? 'fixture' : basename(folder.replace(/\/(?:repo|\.git)\/?$/, '')));
  if (existsSync(dir)) throw new Error(`${dir} exists already.`);
  console.log(`\n${app ?? 'The fixture'} on SDK ${options.sdk}`);
  const workspace = app === null ? options.workspace : undefined;
  if (app === null) writeFiles(dir, workspace ? workspaceFixture(workspace) : FIXTURE);
  else await copyApp(folder, ref, dir);

  const { edits }: InitPlan = JSON.parse(
    timed('init', () => runShimboard(dir, 'init', '--sdk', options.sdk, '--json')),
  );
  const bridge = join(dir, 'expo-bridge');
  leaveOutOwnPlugins(bridge);
  timed('The install', () => (workspace ? installWorkspace(dir, workspace, edits) : installBridge(bridge)));
  timed('The export', () => exportBridge(bridge));
  const bundles = verifyBundles(dir, bridge);
  if (app === null) verifyFixture(bridge, bundles);
  if (!options.dir) rmSync(dir, { recursive: true });
}

try {
  const root = options.dir ? resolve(options.dir) : scratchFolder();
  for (const app of command.args.length > 0 ? command.args : [null]) {
    await verify(root, app).catch((error: Error) => {
      console.error(`  FAILED: ${error.message}`);
      process.exitCode = 1;
    });
  }
} finally {
  removeScratch();
}
