import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { succeeds } from './run.mjs';

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Finds or installs a Chromium for Playwright. Returns its path, or undefined for Playwright's own. */
export async function ensureBrowser() {
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return undefined;
  if (onPath()) return onPath();

  const root = process.getuid?.() === 0;
  const install = ['node_modules/@playwright/test/cli.js', 'install', 'chromium', ...(root ? ['--with-deps'] : [])];
  if (succeeds(process.execPath, install, { timeout: 600_000 })) return undefined;
  if (root && succeeds('apt-get', ['update'])) {
    succeeds('apt-get', ['install', '-y', '--no-install-recommends', 'chromium'], {
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  }
  if (onPath()) return onPath();
  console.error('The browser tests need Chromium, and none could be installed. Put `chromium` on PATH.');
  process.exit(1);
}
