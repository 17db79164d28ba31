// Checks the native settings against real `expo prebuild`. No config, plugin or script of an app's own is run.
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { Command } from 'commander';
import { DEFAULT_SDK, sdkVersions } from '@/lib/catalog/sdk-versions';
import { Analysis } from '@/lib/scan/analysis';
import { withView } from '@/lib/scan/with-view';
import { legacyApp } from '@/tests/native/settings/legacy-app';
import { removeScratch, scratchFolder, writeFiles } from '@/tests/support/scratch';
import { copyApp } from './init/copy-app';
import { run } from './init/run';
import { tryApp, type Trial } from './prebuild/trial';

const command = new Command('npm run verify:prebuild --')
  .argument('[apps...]', 'repositories, each as FOLDER or FOLDER@REF (default: a fixture)')
  .option('--sdk <number>', 'the Expo SDK', String(DEFAULT_SDK))
  .option('--dir <folder>', 'where to keep the install and the apps (default: a temporary folder)')
  .parse();
const options = command.opts<{ sdk: string; dir?: string }>();
const versionsOf = (...names: string[]): object =>
  Object.fromEntries(names.map((name) => [name, sdkVersions(Number(options.sdk))?.get(name)]));
const CORE = ['expo', 'react', 'react-native'];

async function verify(root: string, app: string | null): Promise<Trial> {
  const [folder = '', ref = 'HEAD'] = app?.split(/@(?=[^/]+$)/) ?? [];
  const dir = join(root, 'apps', app === null ? 'fixture' : basename(folder.replace(/\/(?:repo|\.git)\/?$/, '')));
  rmSync(dir, { recursive: true, force: true });
  if (app === null) writeFiles(dir, legacyApp('legacy'));
  else await copyApp(folder, ref, join(dir, 'legacy'));
  const legacy =
    app === null
      ? '.'
      : await withView({ dir: folder, ref, cache: false }, (view) => new Analysis(view, null).layout.legacy);
  return tryApp(root, dir, legacy === '.' ? 'legacy' : `legacy/${legacy}`, versionsOf(...CORE));
}

try {
  const root = options.dir ? resolve(options.dir) : scratchFolder();
  if (!existsSync(join(root, 'node_modules'))) {
    mkdirSync(root, { recursive: true });
    writeFiles(root, { 'package.json': { dependencies: versionsOf(...CORE, 'expo-build-properties', 'expo-font') } });
    run(root, 'npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund']);
  }
  const totals = { entries: 0, left: 0, notBack: 0 };
  for (const app of command.args.length > 0 ? command.args : [null]) {
    console.log(`\n${app ?? 'The fixture'} on SDK ${options.sdk}`);
    const { entries, lostWhenBare, leftToAPerson, notBack, faults } = await verify(root, app);
    console.log(
      `  ${entries} entries. A bare prebuild loses ${lostWhenBare}. After --write ${entries - leftToAPerson.length - notBack.length} are equal.`,
    );
    if (leftToAPerson.length > 0) console.log(`  Left to a person: ${leftToAPerson.join(', ')}`);
    for (const fault of [...faults, ...notBack.map((name) => `${name} did not come back`)])
      console.error(`  FAILED: ${fault}`);
    if (faults.length + notBack.length > 0) process.exitCode = 1;
    totals.entries += entries;
    totals.left += leftToAPerson.length;
    totals.notBack += notBack.length;
  }
  console.log(
    `\n${totals.entries - totals.left - totals.notBack} of ${totals.entries} are equal, and ${totals.left} are left to a person.`,
  );
} finally {
  removeScratch();
}
