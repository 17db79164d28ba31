// npm test: sets up whatever is missing, then runs the unit and integration tests, then those in a browser.
// With arguments, such as `npm test -- tests/store`, it runs only the Vitest files that they match.
import { ensureBrowser } from './setup/browser.mjs';
import { ensureBuilt } from './setup/build.mjs';
import { ensureInstalled } from './setup/install.mjs';
import { succeeds } from './setup/run.mjs';

const filters = process.argv.slice(2);
ensureInstalled();
ensureBuilt();

let passed = succeeds(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...filters]);
if (filters.length === 0) {
  const env = { ...process.env, SHIMBOARD_TEST_BROWSER: await ensureBrowser() };
  passed = succeeds(process.execPath, ['node_modules/@playwright/test/cli.js', 'test'], { env }) && passed;
}
process.exitCode = passed ? 0 : 1;
