const TIMEOUT_SECONDS = 10;
const SECOND = 1000;
/** The waits between attempts, which add up to about 22 hours. */
const RETRY_SECONDS = [10, 60, 300, 1800, 3600, 4 * 3600, 16 * 3600];

export interface Failure {
  /** Never holds the URL or the receiver's reply, since an admin's browser shows it. */
  error: string;
  /** Trying again cannot help. */
  final: boolean;
  retryAfterSeconds?: number;
}

/** Posts one message. Null means that it was accepted. */
export async function postMessage(url: string, text: string): Promise<Failure | null> {
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ text }),
      // A redirect would send the message to an address that no admin chose.
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_SECONDS * SECOND),
    });
    await response.body?.cancel();
    const { ok, status, headers } = response;
    if (ok) return null;
    return {
      error: `The receiver answered ${status}${status < 400 ? ', a redirect, which is not followed' : ''}`,
      final: status < 500 && status !== 408 && status !== 429,
      retryAfterSeconds: Number(headers.get('retry-after')) || 0,
    };
  } catch (error) {
    const { name, cause } = error as Error & { cause?: { code?: string } };
    if (name === 'TimeoutError') return { error: `No answer in ${TIMEOUT_SECONDS} seconds`, final: false };
    return { error: `Could not connect${cause?.code ? ` (${cause.code})` : ''}`, final: false };
  }
}

/** When to try again after `attempts` failures, or null to give up. */
export function nextAttempt(failure: Failure, attempts: number, now: Date): Date | null {
  const wait = RETRY_SECONDS[attempts - 1];
  if (failure.final || wait === undefined) return null;
  const asked = Math.min(failure.retryAfterSeconds ?? 0, 3600);
  return new Date(now.getTime() + Math.max(wait, asked) * SECOND);
}
