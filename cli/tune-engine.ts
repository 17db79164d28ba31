import { setFlagsFromString } from 'node:v8';

/**
 * A scan is over in seconds. Left to itself, V8 spends more of them on inlining hot functions than it wins back,
 * and on collecting a young generation that starts small.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--semi-space-growth-factor=16');
}
