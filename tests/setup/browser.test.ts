import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch';

test('a browser that cannot start is passed over', () => {
  const bin = scratchFolder({ chromium: '#!/bin/sh\nexit 1\n', 'google-chrome': '#!/bin/sh\nexit 0\n' });
  for (const name of ['chromium', 'google-chrome']) chmodSync(join(bin, name), 0o755);
  const script = "import('./scripts/setup/browser.mjs').then(({ findBrowser }) => findBrowser()).then(console.log)";
  const env = { PATH: bin, PLAYWRIGHT_BROWSERS_PATH: scratchFolder() };
  expect(execFileSync(process.execPath, ['-e', script], { env, encoding: 'utf8' }).trim()).toBe(
    join(bin, 'google-chrome'),
  );
});
