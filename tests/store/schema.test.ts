import { expect, test } from 'vitest';
import { readMigrations } from '@/lib/store/database/migrations';
import { schemaDiff } from '@/scripts/db/schema-diff';

test('the migrations give exactly the schema (run npm run db:migration if not)', async () => {
  expect(await schemaDiff(readMigrations())).toBeNull();
});

test('drift is noticed, and answered with the SQL that mends it', async () => {
  const drift = { name: '9999_drift', sql: 'DROP TABLE "Job";', checksum: '' };
  expect(await schemaDiff([...readMigrations(), drift])).toContain('CREATE TABLE "Job"');
});
