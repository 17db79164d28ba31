import { beforeAll, expect, test } from 'vitest';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { compare } from '@/scripts/verify/metro/compare';

beforeAll(prepareSandbox);

// In 68 and 224, resolveRequest looks for the very path that a Babel alias writes from one folder.
test.each([...Array.from({ length: 18 }, (_, index) => index + 1), 68, 224])(
  'project %i resolves as in real Metro',
  async (seed) => {
    const { answers, disagreements } = await compare(seed);
    expect(disagreements).toEqual([]);
    expect(answers.file).toBeGreaterThan(0);
  },
);
