// Runs the scanner's tests and the smoke test on other releases of Node. Usage: npm run verify:node -- 22 24
import { delimiter, join } from 'node:path';
import { removeScratch } from '@/tests/support/scratch';
import { installNode, run } from './init/run';

const TESTS = ['tests/smoke.test.ts', 'tests/scan/reported-cases.test.ts', 'tests/gate/settings.test.ts'];

try {
  for (const release of process.argv.slice(2)) {
    const folder = installNode(release);
    const node = join(folder, 'node');
    run('.', node, ['node_modules/vitest/vitest.mjs', 'run', ...TESTS], {
      PATH: folder + delimiter + process.env.PATH,
    });
    console.log(`ok  Node ${run('.', node, ['--version']).trim()}`);
  }
} finally {
  removeScratch();
}
