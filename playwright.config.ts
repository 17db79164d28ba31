import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/setup/browser.mjs';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  // One worker, so that the specs share one server and one scan of the sample.
  workers: 1,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  // These only end a test that hangs: speed is measured by the benchmarks.
  timeout: 900_000,
  expect: { timeout: 120_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    // So that nothing is measured or clicked while it moves.
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 120_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: await findBrowser() },
  },
});
