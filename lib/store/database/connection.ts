import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'libsql';

export type Sqlite = Database.Database;

export interface Result {
  columns: string[];
  columnTypes: string[];
  rows: unknown[][];
  rowsAffected: number;
}

const SQLITE_BUSY = 5;
const KEPT_STATEMENTS = 500;

export function isBusy(error: unknown): boolean {
  return (((error as { rawCode?: number }).rawCode ?? 0) & 0xff) === SQLITE_BUSY;
}

/** Repeats `attempt` while another process holds the lock, without blocking the event loop. */
export async function whileBusy(attempt: () => void, timeoutMs: number): Promise<void> {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!isBusy(error) || Date.now() >= deadline) throw error;
      await sleep(1 + Math.random() * 3);
    }
  }
}

/** One SQLite connection, for as long as the process needs it. */
export class Connection {
  private readonly sqlite: Sqlite;
  private readonly statements = new Map<string, Database.Statement>();

  constructor(
    file: string,
    private readonly lockTimeoutMs: number,
  ) {
    this.sqlite = new Database(file, { timeout: 5000 });
    // FULL: a write that was acknowledged also survives a power cut.
    this.sqlite.exec('PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 16777216');
  }

  /**
   * Takes the write lock. It must go through `exec`: libsql never resets a prepared statement that met SQLITE_BUSY,
   * and while one is left running the connection reports later writes as done without committing them.
   */
  begin(): Promise<void> {
    return whileBusy(() => {
      this.sqlite.exec('PRAGMA busy_timeout = 0');
      this.sqlite.exec('BEGIN IMMEDIATE');
    }, this.lockTimeoutMs);
  }

  commit(): void {
    try {
      this.assertInTransaction();
      this.sqlite.exec('COMMIT');
    } finally {
      this.rollback();
    }
  }

  rollback(): void {
    if (this.sqlite.inTransaction) this.sqlite.exec('ROLLBACK');
  }

  /** SQLite ends a transaction by itself when the disk fills. What follows must not then commit on its own. */
  assertInTransaction(): void {
    if (!this.sqlite.inTransaction) throw new Error('The transaction was rolled back.');
  }

  script(sql: string): void {
    this.sqlite.exec(sql);
  }

  run(sql: string, args: unknown[]): Result {
    const statement = this.prepared(sql);
    const values = args.map((value) => (typeof value === 'boolean' ? Number(value) : value));
    try {
      if (!statement.reader) {
        return { columns: [], columnTypes: [], rows: [], rowsAffected: statement.run(values).changes };
      }
      const columns = statement.columns();
      return {
        columns: columns.map((column) => column.name),
        columnTypes: columns.map((column) => column.type ?? ''),
        rows: (statement.raw(true).all(values) as unknown[][]).map((row) => row.map(plainValue)),
        rowsAffected: 0,
      };
    } catch (error) {
      this.statements.delete(sql);
      throw error;
    }
  }

  close(): void {
    this.statements.clear();
    this.sqlite.close();
  }

  private prepared(sql: string): Database.Statement {
    let statement = this.statements.get(sql);
    if (!statement) {
      if (this.statements.size >= KEPT_STATEMENTS) this.statements.clear();
      statement = this.sqlite.prepare(sql);
      this.statements.set(sql, statement);
    }
    return statement;
  }
}

function plainValue(value: unknown): unknown {
  return value instanceof Uint8Array ? new Uint8Array(value).buffer : value;
}
