import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { metered } from './meter';

/** Metering takes some 40 ms, so the build does it and leaves this file beside the command. */
export const BUILT_WASM = 'quickjs.wasm';

/** QuickJS with its loops metered. */
export async function quickJsWasm(): Promise<Uint8Array<ArrayBuffer>> {
  if (process.env.SHIMBOARD_CODE_VERSION) return readFile(join(dirname(fileURLToPath(import.meta.url)), BUILT_WASM));
  return metered(await readFile(createRequire(import.meta.url).resolve('@jitl/quickjs-wasmfile-release-sync/wasm')));
}
