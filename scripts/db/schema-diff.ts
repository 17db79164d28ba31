// Asks Prisma's schema engine, in its WebAssembly build, for the SQL between some migrations and prisma/schema.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import type * as Engine from '@prisma/schema-engine-wasm';
import type { Migration } from '@/lib/store/database/migrations';
import { packageRoot } from '@/lib/input/package-root';

const SCHEMA = join(packageRoot(), 'prisma', 'schema');

async function loadEngine(): Promise<typeof Engine> {
  const bindings = await import('@prisma/schema-engine-wasm/schema_engine_bg');
  const bytes = readFileSync(join(packageRoot(), 'node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm'));
  const { instance } = await WebAssembly.instantiate(bytes, { './schema_engine_bg.js': bindings as never });
  (bindings as unknown as { __wbg_set_wasm(exports: unknown): void }).__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings as unknown as typeof Engine;
}

/** The engine passes a whole migration to `executeRaw`, which would run its first statement only. */
class ShadowAdapter extends PrismaLibSql {
  override async connectToShadowDb(): ReturnType<PrismaLibSql['connect']> {
    const adapter = await super.connectToShadowDb();
    adapter.executeRaw = ({ sql }) => adapter.executeScript(sql).then(() => 0);
    return adapter;
  }
}

let engine: Promise<typeof Engine> | undefined;

/** Null when the migrations already give the schema. */
export async function schemaDiff(migrations: Migration[]): Promise<string | null> {
  const files = readdirSync(SCHEMA)
    .sort()
    .map((path) => ({ path, content: readFileSync(join(SCHEMA, path), 'utf8') }));
  const { SchemaEngine } = await (engine ??= loadEngine());
  const instance = await SchemaEngine.new(
    { datamodels: files.map(({ path, content }) => [path, content]) },
    () => {},
    bindMigrationAwareSqlAdapterFactory(new ShadowAdapter({ url: ':memory:' })),
  );
  const { exitCode, stdout } = await instance.diff({
    from: {
      tag: 'migrations',
      baseDir: 'migrations',
      lockfile: { path: 'migration_lock.toml', content: 'provider = "sqlite"' },
      shadowDbInitScript: '',
      migrationDirectories: migrations.map(({ name, sql }) => ({
        path: name,
        migrationFile: { path: 'migration.sql', content: { tag: 'ok', value: sql } },
      })),
    },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  return exitCode === 0 ? null : `${stdout?.trim()}\n`;
}
