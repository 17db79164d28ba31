// Results that remember what they read, so that a commit's diff recomputes only what it can change.
// A change marks its readers stale and their readers doubtful; a doubtful result is kept if none of its inputs
// turns out to differ.
import { isDeepStrictEqual } from 'node:util';

export interface MemoOptions<T> {
  /** Compare a new result with the old by content, so that readers are spared when it is the same. For plain data. */
  byValue?: boolean;
  /** Frees a result that is replaced or no longer needed. */
  dispose?: (value: T) => void;
}

type Freshness = 'fresh' | 'doubtful' | 'stale';

/** Something that a result can depend on. */
export class Input {
  readonly readers = new Set<Result<unknown>>();

  changed(): void {
    for (const reader of this.readers) reader.mark('stale');
  }
}

class Result<T> extends Input {
  freshness: Freshness = 'stale';
  inputs: Input[] = [];
  outcome: { value: T } | { error: unknown } | undefined;

  constructor(
    readonly compute: () => T,
    readonly options: MemoOptions<T> | undefined,
  ) {
    super();
  }

  mark(freshness: Freshness): void {
    const wasFresh = this.freshness === 'fresh';
    if (this.freshness !== 'stale') this.freshness = freshness;
    if (wasFresh) for (const reader of this.readers) reader.mark('doubtful');
  }

  dispose(): void {
    if (this.outcome && 'value' in this.outcome) this.options?.dispose?.(this.outcome.value);
  }
}

export class MemoTable {
  private readonly results = new Map<string, Result<unknown>>();
  private running: Result<unknown> | undefined;

  /** @param tracking Whether inputs can change. A single scan saves the bookkeeping. */
  constructor(readonly tracking: boolean) {}

  /** Records that the result being computed read `input`. */
  read(input: Input): void {
    const reader = this.running;
    if (!reader || input.readers.has(reader)) return;
    input.readers.add(reader);
    reader.inputs.push(input);
  }

  get<T>(key: string, compute: () => T, options?: MemoOptions<T>): T {
    let result = this.results.get(key) as Result<T> | undefined;
    if (!result) {
      result = new Result(compute, options);
      this.results.set(key, result as Result<unknown>);
    }
    if (result.freshness !== 'fresh') this.refresh(result as Result<unknown>);
    if (this.tracking) this.read(result);
    const outcome = result.outcome!;
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  /** Drops results that are out of date and that nothing reads, such as those of deleted files. */
  sweep(): void {
    for (const [key, result] of this.results) {
      if (result.freshness === 'fresh' || result.readers.size > 0) continue;
      for (const input of result.inputs) input.readers.delete(result);
      result.dispose();
      this.results.delete(key);
    }
  }

  dispose(): void {
    for (const result of this.results.values()) result.dispose();
    this.results.clear();
  }

  private refresh(result: Result<unknown>): void {
    for (const input of result.inputs) {
      if (result.freshness !== 'doubtful') break;
      if (input instanceof Result && input.freshness !== 'fresh') this.refresh(input);
    }
    if (result.freshness === 'stale') this.recompute(result);
    result.freshness = 'fresh';
  }

  private recompute(result: Result<unknown>): void {
    for (const input of result.inputs) input.readers.delete(result);
    result.inputs = [];
    const outer = this.running;
    this.running = result;
    let outcome: Result<unknown>['outcome'];
    try {
      outcome = { value: result.compute() };
    } catch (error) {
      outcome = { error };
    } finally {
      this.running = outer;
    }
    const before = result.outcome;
    if (before && 'value' in before && 'value' in outcome) {
      const same = result.options?.byValue ? isDeepStrictEqual : Object.is;
      if (same(before.value, outcome.value)) return;
    }
    result.dispose();
    result.outcome = outcome;
    result.changed();
  }
}
