// Files to parse, shared by threads. Each thread claims the next file until none is left.
import { decodeText } from '@/lib/input/decode-text';
import { readOnDisk } from '@/lib/repo/disk-tree';
import { MAX_SOURCE_LENGTH } from './parse';

/** Takes one JSON value from a source file. */
export interface SourceReader {
  name: string;
  /** What `RepoView.derive` keeps the value under. */
  kind(path: string): string;
  read(path: string, text: string): unknown;
}

/** A folder on disk, or shared memory in which file `i` runs from `offsets[i]` to `offsets[i + 1]`. */
export type Contents = { root: string } | { bytes: SharedArrayBuffer; offsets: number[] };

export interface ParseJob {
  reader: string;
  paths: string[];
  contents: Contents;
  claimed: Int32Array;
}

/** A file's index in its job, and its value as JSON. */
export type ParseResult = [number, string];

export function inSharedMemory(files: Uint8Array[]): Contents {
  const offsets = [0];
  for (const { length } of files) offsets.push(offsets.at(-1)! + length);
  const bytes = new SharedArrayBuffer(offsets.at(-1)!);
  files.forEach((file, index) => new Uint8Array(bytes).set(file, offsets[index]));
  return { bytes, offsets };
}

/** Leaves out what is missing or too large, which is reported when it is asked for. */
export function workOn({ paths, contents, claimed }: ParseJob, reader: SourceReader): ParseResult[] {
  const results: ParseResult[] = [];
  for (let index; (index = Atomics.add(claimed, 0, 1)) < paths.length;) {
    const path = paths[index]!;
    const bytes =
      'root' in contents
        ? readOnDisk(contents.root, path)
        : new Uint8Array(contents.bytes).slice(contents.offsets[index], contents.offsets[index + 1]);
    if (bytes && bytes.length <= MAX_SOURCE_LENGTH)
      results.push([index, JSON.stringify(reader.read(path, decodeText(bytes)))]);
  }
  return results;
}
