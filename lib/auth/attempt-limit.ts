import { Refusal } from '@/lib/input/refusal';

const WINDOW_MS = 10 * 60_000;

/**
 * The tight limit is on the pair, so that a stranger's guesses do not lock out the account's owner. The others stop
 * one address that tries many accounts, and many addresses that try one.
 */
const LIMITS = { pair: 5, address: 30, account: 50 };

/** Each redirect to a provider stores a row. This leaves room for a whole office behind one address. */
const REDIRECT_LIMIT = 200;

interface Window {
  count: number;
  endsAt: number;
}

/** Counts attempts to sign in, in memory. */
export class AttemptLimit {
  /** In the order that they end, since every window is as long as the next. */
  readonly #windows = new Map<string, Window>();

  constructor(private readonly now: () => number = () => performance.now()) {}

  /** Runs `attempt` unless a limit is reached. It counts until it succeeds, or parallel guesses would all get in. */
  async run<T>(address: string, account: string, attempt: () => Promise<T>): Promise<T> {
    const windows = this.#count({
      [`pair ${address} ${account}`]: LIMITS.pair,
      [`address ${address}`]: LIMITS.address,
      [`account ${account}`]: LIMITS.account,
    });
    const result = await attempt();
    for (const window of windows) window.count--;
    return result;
  }

  countRedirect(address: string): void {
    this.#count({ [`redirect ${address}`]: REDIRECT_LIMIT });
  }

  /** Adds one to each key's count, or throws and adds to none if any is at its limit. */
  #count(limits: Record<string, number>): Window[] {
    const now = this.now();
    for (const [key, { endsAt }] of this.#windows) {
      if (endsAt > now) break;
      this.#windows.delete(key);
    }
    const waits = Object.entries(limits).flatMap(([key, limit]) => {
      const window = this.#windows.get(key);
      return window && window.count >= limit ? [window.endsAt - now] : [];
    });
    if (waits.length) throw tooMany(Math.max(...waits));
    return Object.keys(limits).map((key) => {
      const window = this.#windows.get(key) ?? { count: 0, endsAt: now + WINDOW_MS };
      this.#windows.set(key, window);
      window.count++;
      return window;
    });
  }
}

function tooMany(waitMs: number): Refusal {
  const minutes = Math.ceil(waitMs / 60_000);
  return new Refusal(429, `Too many attempts. Try again in ${minutes === 1 ? 'a minute' : `${minutes} minutes`}.`, {
    headers: { 'retry-after': String(Math.ceil(waitMs / 1000)) },
  });
}
