import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { configSchema } from '@/lib/scan/config-schema';

it('matches its published JSON Schema (run vitest with -u to rewrite it)', async () => {
  const schema = `${JSON.stringify(z.toJSONSchema(configSchema, { io: 'input' }), null, 2)}\n`;
  await expect(schema).toMatchFileSnapshot('../../docs/shimboard.config.schema.json');
});

it('accepts the example in the docs', () => {
  const example = /```json\n([^]*?)```/.exec(readFileSync('docs/configuration.md', 'utf8'))[1];
  expect(configSchema.safeParse(JSON.parse(example)).error).toBeUndefined();
});
