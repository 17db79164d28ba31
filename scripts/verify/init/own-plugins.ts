// An app under trial is a stranger's, so its code is bundled but never run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '@/tests/support/scratch';

const APP_PATH = /['"]\.\.\/(?![^'"]*\.env)/;

/** Takes out each Babel plugin that is a file of the app, or is given one to load. `init` writes one on a line. */
export function leaveOutOwnPlugins(bridge: string): void {
  const lines = readFileSync(join(bridge, 'babel.config.js'), 'utf8').split('\n');
  for (const line of lines.filter((each) => APP_PATH.test(each))) {
    console.log(`  Left out of the Babel config, since it could run the app's code: ${line.trim()}`);
  }
  writeFiles(bridge, { 'babel.config.js': lines.filter((line) => !APP_PATH.test(line)).join('\n') });
}
