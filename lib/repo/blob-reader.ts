import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { readSync, writeSync } from 'node:fs';
import type { Git } from './git';
import { MAX_FILE_BYTES } from './tree';

const RECENT_BYTES = 16 * 2 ** 20;

interface Pipe {
  fd: number;
  setBlocking(blocking: boolean): number;
}

/** Node has no public way to wait on a child's pipes, and on Windows they have no descriptor at all. */
function blockingDescriptor(stream: object): number | null {
  const pipe = (stream as { _handle?: Partial<Pipe> })._handle;
  return pipe?.fd !== undefined && pipe.fd >= 0 && pipe.setBlocking?.(true) === 0 ? pipe.fd : null;
}

/** Serves a view's synchronous reads from one git process; where that cannot be had, from one process each. */
export class BlobReader {
  private channel: { child: ChildProcessWithoutNullStreams; input: number; output: number } | null | undefined;
  private readonly chunk = Buffer.allocUnsafe(64 * 1024);
  /** Least recently used first. */
  private readonly recent = new Map<string, Buffer>();
  private recentBytes = 0;

  constructor(private readonly git: Git) {}

  /** Null when the object is missing or too large. */
  readonly read = (id: string): Buffer | null => {
    const bytes = this.recent.get(id) ?? this.fetch(id);
    if (bytes) this.keep(id, bytes);
    return bytes;
  };

  /** When one file of a native project changes, history reads the others again. */
  private keep(id: string, bytes: Buffer): void {
    if (!this.recent.delete(id)) this.recentBytes += bytes.length;
    this.recent.set(id, bytes);
    for (const [oldest, { length }] of this.recent) {
      if (this.recentBytes <= RECENT_BYTES) break;
      this.recent.delete(oldest);
      this.recentBytes -= length;
    }
  }

  private fetch(id: string): Buffer | null {
    if (this.channel === undefined) this.open();
    if (!this.channel) return this.git.readBlobSync(id);
    const bytes = this.exchange(id, this.channel.input, this.channel.output);
    if (bytes !== undefined) return bytes;
    this.channel.child.kill();
    this.channel = undefined;
    return null;
  }

  private open(): void {
    const child = this.git.spawn(['cat-file', '--batch']);
    child.on('error', () => {}).stderr.destroy();
    // The descriptors close with the child, and their numbers are then given to other files.
    child.on('exit', () => {
      if (this.channel?.child === child) this.channel = undefined;
    });
    const [input, output] = [blockingDescriptor(child.stdin), blockingDescriptor(child.stdout)];
    this.channel = input === null || output === null ? null : { child, input, output };
    if (!this.channel) child.kill();
  }

  /** Undefined when the process can serve no more: it has died on a corrupt object, or is amid an oversized one. */
  private exchange(id: string, input: number, output: number): Buffer | null | undefined {
    writeSync(input, `${id}\n`);
    let have = 0;
    let headerEnd = -1;
    while (headerEnd === -1) {
      const count = readSync(output, this.chunk, have, this.chunk.length - have, null);
      if (count === 0) return undefined;
      have += count;
      headerEnd = this.chunk.subarray(0, have).indexOf(10);
    }
    const size = Number(this.chunk.toString('latin1', 0, headerEnd).split(' ')[2]);
    if (Number.isNaN(size)) return null;
    if (size > MAX_FILE_BYTES) return undefined;
    const body = Buffer.allocUnsafe(size + 1);
    for (let filled = this.chunk.copy(body, 0, headerEnd + 1, have); filled < body.length;) {
      const count = readSync(output, body, filled, body.length - filled, null);
      if (count === 0) return undefined;
      filled += count;
    }
    return body.subarray(0, size);
  }
}
