import { expect, it } from 'vitest';
import { AttemptLimit } from '@/lib/auth/attempt-limit';

function limiter() {
  const clock = { now: 0 };
  const limit = new AttemptLimit(() => clock.now);
  const attempt = (address: string, account: string, right: boolean) =>
    limit
      .run(address, account, () => (right ? Promise.resolve(200) : Promise.reject({ status: 401 })))
      .catch((error) => error.status);
  const guesses = (count: number, who: (index: number) => [string, string]) =>
    Promise.all(Array.from({ length: count }, (_, index) => attempt(...who(index), false)));
  return { clock, attempt, guesses };
}

const tried = (statuses: number[]) => statuses.filter((status) => status === 401).length;

it('lets five parallel guesses through, then not even the right password until the window ends', async () => {
  const { clock, attempt, guesses } = limiter();
  expect(tried(await guesses(20, () => ['a', 'admin']))).toBe(5);
  expect(await attempt('a', 'admin', true)).toBe(429);
  expect(await attempt('b', 'admin', true)).toBe(200);
  clock.now += 10 * 60_000;
  expect(await attempt('a', 'admin', true)).toBe(200);
});

it('stops one address that tries many accounts, and many addresses that try one', async () => {
  expect(tried(await limiter().guesses(100, (index) => ['a', `account ${index}`]))).toBe(30);
  expect(tried(await limiter().guesses(100, (index) => [`address ${index}`, 'admin']))).toBe(50);
});

it('does not count successes, nor let one wipe out failures', async () => {
  const { attempt, guesses } = limiter();
  await guesses(4, () => ['a', 'admin']);
  for (let index = 0; index < 60; index++) expect(await attempt('a', 'admin', true)).toBe(200);
  expect(tried(await guesses(4, () => ['a', 'admin']))).toBe(1);
});

it('limits redirects to a provider by address', () => {
  const limit = new AttemptLimit(() => 0);
  for (let index = 0; index < 200; index++) limit.countRedirect('a');
  expect(() => limit.countRedirect('a')).toThrow('Try again in 10 minutes');
  expect(() => limit.countRedirect('b')).not.toThrow();
});
