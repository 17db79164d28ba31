import { Refusal } from '@/lib/input/refusal';

const WINDOW_MS = 10 * 60_000;

/**
 * The tight limit is on the pair, so that a stranger's guesses do not lock out the account's owner. The others stop
 * one address that tries many accounts, and many addresses that try one.
 */
const LIMITS = { pair: 5, address: 30, account: 50 };

/** Counts failed attempts to sign in, in memory. */
export class AttemptLimit {
  /** In the order that they end, since every window is as long as the next. */
  readonly #windows = new Map<string, { count: number; endsAt: number }>();

  constructor(private readonly now: () => number = () => performance.now()) {}

  /** Runs `attempt` unless a limit is reached. It counts from its start, or parallel guesses would all get in. */
  async run<T>(address: string, account: string, attempt: () => Promise<T>): Promise<T> {
    const now = this.now();
    for (const [key, { endsAt }] of this.#windows) {
      if (endsAt > now) break;
      this.#windows.delete(key);
    }
    const counters = [
      { key: `pair ${address} ${account}`, limit: LIMITS.pair },
      { key: `address ${address}`, limit: LIMITS.address },
      { key: `account ${account}`, limit: LIMITS.account },
    ].map(({ key, limit }) => ({
      key,
      limit,
      window: this.#windows.get(key) ?? { count: 0, endsAt: now + WINDOW_MS },
    }));
    const waits = counters
      .filter(({ window, limit }) => window.count >= limit)
      .map(({ window }) => window.endsAt - now);
    if (waits.length) throw tooMany(Math.max(...waits));
    for (const { key, window } of counters) {
      window.count++;
      this.#windows.set(key, window);
    }
    const result = await attempt();
    for (const { window } of counters) window.count--;
    return result;
  }
}

function tooMany(waitMs: number): Refusal {
  const minutes = Math.ceil(waitMs / 60_000);
  return new Refusal(429, `Too many attempts. Try again in ${minutes === 1 ? 'a minute' : `${minutes} minutes`}.`, {
    headers: { 'retry-after': String(Math.ceil(waitMs / 1000)) },
  });
}
