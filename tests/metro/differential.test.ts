import { beforeAll, describe, expect, test } from 'vitest';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { compare } from '@/scripts/verify/metro/compare';
import { testProjects } from '@/scripts/verify/metro/test-projects';

beforeAll(prepareSandbox);

describe.each(testProjects())('$name', ({ toolchain, projects }) => {
  test.each(projects)('agrees on project $seed', async ({ seed, real }) => {
    const { answers, disagreements } = await compare(seed, toolchain, real);
    expect(disagreements).toEqual([]);
    expect(answers.some((answer) => answer !== '(unresolved)')).toBe(true);
  });
});
