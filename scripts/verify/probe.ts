// Proves `shimboard measure` on real Expo SDK 54 and React Native CLI 0.79 apps. Run `npm run build` first.
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { removeScratch, scratchFolder } from '@/tests/support/scratch';
import { prepareApps } from './probe/apps';
import { verifyEndToEnd } from './probe/end-to-end';
import { verifyNewerExpo } from './probe/newer-expo';
import { verifyOverhead } from './probe/overhead';

const options = new Command('npm run verify:probe --')
  .option('--dir <folder>', 'where to install the apps; a later run reuses them (default: a temporary folder)')
  .option('--expo <folder>', 'check only the file map and cache stores, on the Expo that is installed there')
  .addOption(new Option('--only <part>', 'run one part').choices(['dashboard', 'overhead']))
  .option(
    '--rounds <count>',
    'pairs of cold builds of each app, for the overhead',
    (text) => Math.max(1, parseInt(text, 10) || 1),
    5,
  )
  .parse()
  .opts<{ dir?: string; expo?: string; only?: string; rounds: number }>();

async function verifyApps(): Promise<void> {
  const dir = options.dir ? resolve(options.dir) : scratchFolder();
  prepareApps(dir);
  if (options.only !== 'overhead') await verifyEndToEnd(dir);
  if (options.only !== 'dashboard' && !(await verifyOverhead(dir, options.rounds))) process.exitCode = 1;
}

try {
  await (options.expo ? verifyNewerExpo(resolve(options.expo)) : verifyApps());
} finally {
  removeScratch();
}
