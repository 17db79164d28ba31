import type { Queryable } from './client';

/** The rows of a query with `?` placeholders. Integers come back as numbers, where Prisma would give BigInts. */
export async function selectRows<Row>(db: Queryable, sql: string, ...args: unknown[]): Promise<Row[]> {
  const rows = await db.$queryRawUnsafe<Record<string, unknown>[]>(sql, ...args);
  for (const row of rows) {
    for (const key in row) if (typeof row[key] === 'bigint') row[key] = Number(row[key]);
  }
  return rows as Row[];
}

/** The parsed values of a query's one JSON column, named `json`. Much quicker than Prisma's rows for long lists. */
export async function selectJson<Value>(db: Queryable, sql: string, ...args: unknown[]): Promise<Value[]> {
  const joined = `SELECT '[' || coalesce(group_concat(json), '') || ']' AS list FROM (${sql})`;
  const [row] = await db.$queryRawUnsafe<{ list: string }[]>(joined, ...args);
  return JSON.parse(row!.list) as Value[];
}

/** Inserts rows that all have the same keys in one statement, dozens of times quicker than `createMany`. */
export async function insertRows(db: Queryable, table: string, rows: Record<string, unknown>[]): Promise<void> {
  if (!rows[0]) return;
  const columns = Object.keys(rows[0]);
  const names = columns.map((column) => `"${column}"`).join();
  const values = columns.map((_, index) => `value ->> ${index}`).join();
  const tuples = rows.map((row) => columns.map((column) => storedValue(row[column])));
  await db.$executeRawUnsafe(
    `INSERT INTO "${table}" (${names}) SELECT ${values} FROM json_each(?)`,
    JSON.stringify(tuples),
  );
}

function storedValue(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString().replace('Z', '+00:00');
  // Half a surrogate pair would be stored as invalid UTF-8, which the driver cannot read back.
  return typeof value === 'string' ? value.replace(/\p{Surrogate}|\0/gu, '\ufffd') : value;
}
