import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { configSchema } from '@/lib/scan/config-schema';
import { historySchema, scanSchema } from '@/lib/scan/schema';

const releases = new URL('../fixtures/releases/', import.meta.url);

describe.each(readdirSync(releases))('release %s', (release) => {
  it.each([
    ['scan.json', scanSchema],
    ['history.json', historySchema],
    ['shimboard.config.json', configSchema],
  ])('%s opens whole', (name, schema) => {
    const stored = JSON.parse(readFileSync(new URL(`${release}/${name}`, releases), 'utf8'));
    expect(schema.parse(stored)).toMatchObject(stored);
  });
});
