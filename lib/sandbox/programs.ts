// Guest programs are the `*.entry.js` files in the guest/ folders under lib. Each is bundled with the guest runtime.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = dirname(fileURLToPath(import.meta.url));
const programs = new Map<string, string>();

/** The name under which the build leaves a bundled program beside the command. */
export function builtName(entry: string): string {
  return entry.replaceAll('/', '-');
}

/** Code that declares `guest`, whose `entry` takes the host's calls. @param entry A path under lib. */
export function guestProgram(entry: string): string {
  const isBuilt = Boolean(process.env.SHIMBOARD_CODE_VERSION);
  const program =
    programs.get(entry) ?? (isBuilt ? readFileSync(join(folder, builtName(entry)), 'utf8') : bundle(entry));
  programs.set(entry, program);
  return program;
}

function bundle(entry: string): string {
  const { buildSync } = createRequire(import.meta.url)('esbuild') as typeof import('esbuild');
  const lib = dirname(folder);
  const { outputFiles } = buildSync({
    stdin: { contents: `export { entry } from './sandbox/guest/runtime.js'; import './${entry}';`, resolveDir: lib },
    alias: { '@/lib': lib },
    tsconfigRaw: {},
    bundle: true,
    platform: 'neutral',
    format: 'iife',
    globalName: 'guest',
    minifyWhitespace: true,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}
