// npm start -- [REPO] [options]: sets up whatever is missing, then runs `shimboard serve`.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureBuilt, ensureCommand } from './setup/build.mjs';
import { ensureInstalled } from './setup/install.mjs';
import { ROOT } from './setup/run.mjs';

const args = process.argv.slice(2);
ensureInstalled();
if (args.includes('--dev')) ensureCommand();
else ensureBuilt();

// npm moves to the package's folder, but a relative REPO or --data was typed in the caller's.
process.chdir(process.env.INIT_CWD ?? '.');
const bin = join(ROOT, 'dist', 'shimboard.js');
process.argv = [process.execPath, bin, 'serve', ...args];
await import(pathToFileURL(bin).href);
