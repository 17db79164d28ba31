import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { workOn, type Contents, type ParseJob, type ParseResult, type SourceReader } from './parse-job';

const MAX_THREADS = 3;
/** Fewer files than this are parsed before a thread has started. */
const WORTH_A_THREAD = 100;
/** It sits beside the bundle. Run from source, the main thread does all the work. */
const THREAD_FILE = join(dirname(fileURLToPath(import.meta.url)), 'parser-thread.js');

class ParserThread {
  private readonly worker = new Worker(THREAD_FILE, { resourceLimits: { maxYoungGenerationSizeMb: 24 } });
  private readonly waiting: ((results: ParseResult[]) => void)[] = [];
  private ended = false;

  constructor() {
    this.worker.on('message', (results: ParseResult[]) => this.waiting.shift()!(results));
    // Whatever a thread leaves undone is parsed when it is asked for, where a fault can be seen.
    this.worker.on('error', () => {});
    this.worker.on('exit', () => {
      this.ended = true;
      for (const resolve of this.waiting.splice(0)) resolve([]);
    });
  }

  join(job: ParseJob): Promise<ParseResult[]> {
    if (this.ended) return Promise.resolve([]);
    this.worker.postMessage(job);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }
}

export class ParserPool {
  private threads: ParserThread[] = [];

  /** Sets the threads to work. Calling the result makes this thread help with what is left. */
  start(reader: SourceReader, paths: string[], contents: Contents): () => Promise<ParseResult[]> {
    const job = { reader: reader.name, paths, contents, claimed: new Int32Array(new SharedArrayBuffer(4)) };
    if (this.threads.length === 0 && paths.length >= WORTH_A_THREAD && existsSync(THREAD_FILE)) {
      this.threads = Array.from(
        { length: Math.min(MAX_THREADS, availableParallelism() - 1) },
        () => new ParserThread(),
      );
    }
    const shares = this.threads.map((thread) => thread.join(job));
    return async () => [workOn(job, reader), ...(await Promise.all(shares))].flat();
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.close()));
  }
}
