import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { createParseJob, workOn, type ParseJob, type ParseResult } from './parse-job';

const MAX_THREADS = 3;
/** Less source than this is parsed before a thread has started. */
const WORTH_A_THREAD_BYTES = 400_000;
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
  start(files: { path: string; bytes: Uint8Array }[]): () => Promise<ParseResult[]> {
    const job = createParseJob(files);
    if (this.threads.length === 0 && job.bytes.byteLength > WORTH_A_THREAD_BYTES && existsSync(THREAD_FILE)) {
      this.threads = Array.from(
        { length: Math.min(MAX_THREADS, availableParallelism() - 1) },
        () => new ParserThread(),
      );
    }
    const shares = this.threads.map((thread) => thread.join(job));
    return async () => [workOn(job), ...(await Promise.all(shares))].flat();
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.close()));
  }
}
