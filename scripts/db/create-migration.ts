// npm run db:migration -- NAME: regenerates the client and writes the migration that prisma/schema calls for.
// With --first, or with no name before the first release, it rewrites the first migration instead.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMigrations } from '@/lib/store/database/migrations';
import { packageRoot } from '@/lib/input/package-root';
import { generateClient } from './generate-client.mjs';
import { schemaDiff } from './schema-diff';

const folder = join(packageRoot(), 'prisma', 'migrations');
const releases = join(packageRoot(), 'tests', 'fixtures', 'releases');
const released = readdirSync(releases).some((version) => existsSync(join(releases, version, 'shimboard.db.gz')));
const [argument = released ? '' : '--first'] = process.argv.slice(2);
const first = argument === '--first';

generateClient();
const existing = first ? [] : readMigrations();
const sql = await schemaDiff(existing);

if (sql === null) {
  console.log('The migrations already match the schema.');
} else if (!first && !/^[a-z][a-z0-9_]*$/.test(argument)) {
  console.error('The schema has changed. Name its migration: npm run db:migration -- add_due_dates');
  process.exitCode = 2;
} else {
  if (first) rmSync(folder, { recursive: true, force: true });
  const name = `${String(existing.length + 1).padStart(4, '0')}_${first ? 'first' : argument}`;
  mkdirSync(join(folder, name), { recursive: true });
  writeFileSync(join(folder, 'migration_lock.toml'), 'provider = "sqlite"\n');
  writeFileSync(join(folder, name, 'migration.sql'), sql);
  console.log(`Wrote prisma/migrations/${name}/migration.sql`);
}
