import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { succeeds } from './run.mjs';

/**
 * Being there is not enough: Ubuntu's package may be a stub that asks for a snap, and a download may lack libraries.
 * @param {string} path
 */
function starts(path) {
  // On Windows the flag opens a window.
  return existsSync(path) && (process.platform === 'win32' || succeeds(path, ['--version'], { stdio: 'ignore' }));
}

/** The first Chromium that starts: the one that is asked for, Playwright's own, or one on PATH. */
export async function findBrowser() {
  const { chromium } = await import('@playwright/test');
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.SHIMBOARD_TEST_BROWSER || [chromium.executablePath(), ...onPath].find(starts);
}

function download() {
  const withLibraries = process.getuid?.() === 0 ? ['--with-deps'] : [];
  const install = ['node_modules/@playwright/test/cli.js', 'install', 'chromium', '--no-shell', ...withLibraries];
  succeeds(process.execPath, install, { timeout: 600_000 });
}

function installFromApt() {
  if (process.getuid?.() !== 0 || !succeeds('apt-get', ['update'])) return;
  succeeds('apt-get', ['install', '-y', '--no-install-recommends', 'chromium'], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/** Finds or installs a Chromium for Playwright, and returns its path. */
export async function ensureBrowser() {
  for (const install of [() => {}, download, installFromApt]) {
    install();
    const path = await findBrowser();
    if (path) return path;
  }
  console.error(
    'The browser tests need a Chromium that starts, and none could be installed. Run `npx playwright install --with-deps chromium`, or set SHIMBOARD_TEST_BROWSER to the path of one.',
  );
  process.exit(1);
}
