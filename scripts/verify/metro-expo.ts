// Installs each Expo SDK and runs a short comparison with it. Usage: npm run verify:metro-expo -- 54 58 59
import { removeScratch, scratchFolder } from '@/tests/support/scratch';
import { run, runNode22 } from './init/run';

try {
  for (const sdk of process.argv.slice(2)) {
    const folder = scratchFolder({ 'package.json': {} });
    run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--ignore-scripts', '--legacy-peer-deps', `expo@${sdk}`]);
    const output = runNode22('.', '--import', 'tsx', 'scripts/verify/metro.ts', '--expo', folder, '--projects', '50');
    console.log(output.trim().split('\n').slice(-2).join('\n'));
  }
} finally {
  removeScratch();
}
