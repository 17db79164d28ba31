import Database from 'libsql';

/** The account in each release's fixture database. */
export const FIXTURE_ADMIN = { email: 'admin@example.com', password: 'a fixture password' };

export function rowCounts(file: string) {
  const sqlite = new Database(file);
  const first = (sql: string) => sqlite.prepare(sql).pluck().all();
  const tables = first(`SELECT name FROM sqlite_master WHERE type = 'table' AND name GLOB '[A-Z]*'`) as string[];
  const counts = Object.fromEntries(
    tables.map((table) => [table, first(`SELECT count(*) FROM "${table}"`)[0] as number]),
  );
  sqlite.close();
  return counts;
}
