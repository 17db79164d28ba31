import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, defineConfig } from '@playwright/test';

/** The one that `npm test` found, else Playwright's own, else a `chromium` on the PATH. */
function browserPath(): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  return process.env.SHIMBOARD_TEST_BROWSER || [chromium.executablePath(), ...onPath].find((path) => existsSync(path));
}

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  // One worker, so that the specs share one server and one scan of the sample.
  workers: 1,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  // These only end a test that hangs: speed is measured by the benchmarks.
  timeout: 300_000,
  expect: { timeout: 45_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    // So that nothing is measured or clicked while it moves.
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 45_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: browserPath() },
  },
});
