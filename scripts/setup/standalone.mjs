import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.mjs';

const STANDALONE = join(ROOT, '.next', 'standalone');
const NEEDED = ['.next', 'node_modules', 'package.json'];

/** Makes Next's standalone output all that the dashboard needs and no more, so that the package need not install Next. */
export function finishStandalone() {
  // Code that reads files by a computed path makes the tracer copy source folders as well.
  for (const name of readdirSync(STANDALONE)) {
    if (!NEEDED.includes(name)) rmSync(join(STANDALONE, name), { recursive: true });
  }
  for (const folder of ['.next/static', 'public']) {
    if (existsSync(join(ROOT, folder))) cpSync(join(ROOT, folder), join(STANDALONE, folder), { recursive: true });
  }
  // Turbopack links to packages that it leaves out of its bundle. `npm pack` drops links, and every page then fails.
  const linked = join(STANDALONE, '.next', 'node_modules');
  if (existsSync(linked)) {
    throw new Error(`app/ imports ${readdirSync(linked).join(', ')}, which only the command's own bundle may load.`);
  }
}
