// Proves `shimboard measure` on real Expo SDK 54 and React Native CLI 0.79 apps. Run `npm run build` first.
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { removeScratch, scratchFolder } from '@/tests/support/scratch';
import { prepareApps } from './probe/apps';
import { verifyEndToEnd } from './probe/end-to-end';
import { verifyOverhead } from './probe/overhead';

const options = new Command('npm run verify:probe --')
  .option('--dir <folder>', 'where to install the apps; a later run reuses them (default: a temporary folder)')
  .addOption(new Option('--only <part>', 'run one part').choices(['dashboard', 'overhead']))
  .option(
    '--rounds <count>',
    'pairs of cold builds of each app, for the overhead',
    (text) => Math.max(1, parseInt(text, 10) || 1),
    5,
  )
  .parse()
  .opts<{ dir?: string; only?: string; rounds: number }>();

try {
  const dir = options.dir ? resolve(options.dir) : scratchFolder();
  prepareApps(dir);
  if (options.only !== 'overhead') await verifyEndToEnd(dir);
  if (options.only !== 'dashboard' && !(await verifyOverhead(dir, options.rounds))) process.exitCode = 1;
} finally {
  removeScratch();
}
