import { setFlagsFromString } from 'node:v8';

/** An unknown flag is an error on stderr, and these were measured on Node 20's V8 alone. */
const MEASURED_V8 = '11.3.';

/**
 * A scan is over in seconds. Left to itself, V8 spends a third of its processor time on optimising code that will not
 * run long enough to repay it, and on collecting a young generation that starts small.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--no-turbo-inlining');
  if (!process.versions.v8.startsWith(MEASURED_V8)) return;
  setFlagsFromString('--interrupt-budget=1000000');
  setFlagsFromString('--wasm-tiering-budget=500000000');
  setFlagsFromString('--semi-space-growth-factor=16');
}
