// Results that remember what they read, so that a commit's diff recomputes only what it can change.
// A change marks its readers stale and their readers doubtful; a doubtful result is kept if none of its inputs
// turns out to differ.
import { sameValue } from './same-value';

export interface MemoOptions<T> {
  /** Compare a new result with the old by content, so that readers are spared when it is the same. For plain data. */
  byValue?: boolean;
  /** Frees a result that is replaced or no longer needed. */
  dispose?: (value: T) => void;
}

type Freshness = 'fresh' | 'doubtful' | 'stale';

/** Something that a result can depend on. */
export class Input {
  /** Made on first use: a single scan has tens of thousands of results and no readers. */
  readers: Set<Result<unknown>> | undefined;
  /** Scratch space for `relink`. */
  stamp = 0;

  changed(): void {
    this.readers?.forEach((reader) => reader.mark('stale'));
  }
}

const NO_INPUTS: readonly Input[] = [];

class Result<T> extends Input {
  freshness: Freshness = 'stale';
  inputs = NO_INPUTS;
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
    if (wasFresh) this.readers?.forEach((reader) => reader.mark('doubtful'));
  }

  dispose(): void {
    if (this.outcome && 'value' in this.outcome) this.options?.dispose?.(this.outcome.value);
  }
}

type Results = Map<string, Result<unknown>>;

export class MemoTable {
  private readonly results: Results = new Map();
  private readonly families = new Map<string, { results: Results; get: (subject: string) => unknown }>();
  /** What the result being computed has read so far. */
  private reading: Input[] | undefined;
  private stamp = 0;

  /** @param tracking Whether inputs can change. A single scan saves the bookkeeping. */
  constructor(readonly tracking: boolean) {}

  /** Records that the result being computed read `input`. */
  read(input: Input): void {
    this.reading?.push(input);
  }

  get<T>(key: string, compute: () => T, options?: MemoOptions<T>): T {
    return this.valueOf((this.results.get(key) ?? add(this.results, key, compute, options)) as Result<T>);
  }

  family<T>(kind: string, compute: (subject: string) => T, options?: MemoOptions<T>): (subject: string) => T {
    let family = this.families.get(kind);
    if (!family) {
      const results: Results = new Map();
      const create = (subject: string): Result<unknown> => add(results, subject, () => compute(subject), options);
      family = { results, get: (subject) => this.valueOf(results.get(subject) ?? create(subject)) };
      this.families.set(kind, family);
    }
    return family.get as (subject: string) => T;
  }

  /** Drops results that are out of date and that nothing reads, such as those of deleted files. */
  sweep(): void {
    for (const results of this.all()) {
      results.forEach((result, key) => {
        if (result.freshness === 'fresh' || result.readers?.size) return;
        this.relink(result, []);
        result.dispose();
        results.delete(key);
      });
    }
  }

  dispose(): void {
    for (const results of this.all()) {
      results.forEach((result) => result.dispose());
      results.clear();
    }
  }

  private all(): Results[] {
    return [this.results, ...[...this.families.values()].map(({ results }) => results)];
  }

  private valueOf<T>(result: Result<T>): T {
    if (result.freshness !== 'fresh') this.refresh(result as Result<unknown>);
    this.reading?.push(result);
    const outcome = result.outcome!;
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  /** A result mostly reads what it read last time, so only the difference touches the sets of readers. */
  private relink(result: Result<unknown>, read: Input[]): void {
    const [old, current] = [++this.stamp, ++this.stamp];
    for (const input of result.inputs) input.stamp = old;
    const inputs = read.filter((input) => {
      if (input.stamp === current) return false;
      if (input.stamp !== old) (input.readers ??= new Set()).add(result);
      input.stamp = current;
      return true;
    });
    for (const input of result.inputs) if (input.stamp === old) input.readers!.delete(result);
    result.inputs = inputs;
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
    const outer = this.reading;
    this.reading = this.tracking ? [] : undefined;
    let outcome: Result<unknown>['outcome'];
    try {
      outcome = { value: result.compute() };
    } catch (error) {
      outcome = { error };
    }
    if (this.reading) this.relink(result, this.reading);
    this.reading = outer;
    const before = result.outcome;
    if (before && 'value' in before && 'value' in outcome) {
      const same = result.options?.byValue ? sameValue : Object.is;
      if (same(before.value, outcome.value)) return;
    }
    result.dispose();
    result.outcome = outcome;
    result.changed();
  }
}

function add<T>(results: Results, key: string, compute: () => T, options?: MemoOptions<T>): Result<unknown> {
  const result = new Result(compute, options) as Result<unknown>;
  results.set(key, result);
  return result;
}
