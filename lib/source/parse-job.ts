// Files to summarise, in memory that threads share. Each thread claims the next file until none is left.
import { decodeText } from '@/lib/input/decode-text';
import { summarise } from './summarise';

export interface ParseJob {
  paths: string[];
  /** File `i` is the bytes from `offsets[i]` to `offsets[i + 1]`. */
  offsets: number[];
  bytes: SharedArrayBuffer;
  claimed: Int32Array;
}

/** A file's index in its job, and its summary as JSON. */
export type ParseResult = [number, string];

export function createParseJob(files: { path: string; bytes: Uint8Array }[]): ParseJob {
  const offsets = [0];
  for (const { bytes } of files) offsets.push(offsets.at(-1)! + bytes.length);
  const shared = new SharedArrayBuffer(offsets.at(-1)!);
  files.forEach(({ bytes }, index) => new Uint8Array(shared).set(bytes, offsets[index]));
  return {
    paths: files.map(({ path }) => path),
    offsets,
    bytes: shared,
    claimed: new Int32Array(new SharedArrayBuffer(4)),
  };
}

export function workOn(job: ParseJob): ParseResult[] {
  const results: ParseResult[] = [];
  for (let index; (index = Atomics.add(job.claimed, 0, 1)) < job.paths.length;) {
    const bytes = new Uint8Array(job.bytes).slice(job.offsets[index], job.offsets[index + 1]);
    results.push([index, JSON.stringify(summarise(job.paths[index]!, decodeText(bytes)))]);
  }
  return results;
}
