import { beforeAll, expect, test } from 'vitest';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { compare } from '@/scripts/verify/metro/compare';

beforeAll(prepareSandbox);

test.each(Array.from({ length: 20 }, (_, index) => index + 1))('project %i resolves as in real Metro', async (seed) => {
  const { answers, disagreements } = await compare(seed);
  expect(disagreements).toEqual([]);
  expect(answers.file).toBeGreaterThan(0);
});
