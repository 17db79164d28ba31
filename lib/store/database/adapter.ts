import { PrismaLibSql } from '@prisma/adapter-libsql';
import { Connection, type Result } from './connection';

type Client = ReturnType<PrismaLibSql['createClient']>;
type Adapter = Awaited<ReturnType<PrismaLibSql['connect']>>;
type Statement = { sql: string; args: unknown[] };

function onlyReads(sql: string): boolean {
  return /^\s*SELECT\b/i.test(sql) || (/^\s*WITH\b/i.test(sql) && !/\b(INSERT|UPDATE|DELETE|REPLACE)\b/i.test(sql));
}

/**
 * Prisma's libsql adapter over our own connections. As shipped it loses the write that follows a busy timeout, and
 * opens a connection for each transaction. Here every write takes the lock first, on one connection, and plain reads
 * use a second, so they neither wait for writers nor see what is uncommitted.
 *
 * This relies on how the adapter calls its client, and on its lock around each transaction: its version is pinned.
 */
export class DurableAdapter extends PrismaLibSql {
  constructor(
    private readonly file: string,
    private readonly lockTimeoutMs: number,
  ) {
    super({ url: file });
  }

  override async connect(): Promise<Adapter> {
    const reader = await super.connect();
    const writer = await super.connect();
    return {
      provider: writer.provider,
      adapterName: writer.adapterName,
      queryRaw: (query) => (onlyReads(query.sql) ? reader : writer).queryRaw(query),
      executeRaw: (query) => writer.executeRaw(query),
      executeScript: (script) => writer.executeScript(script),
      startTransaction: (level) => writer.startTransaction(level),
      dispose: async () => void (await Promise.all([reader.dispose(), writer.dispose()])),
    };
  }

  override createClient(): Client {
    const connection = new Connection(this.file, this.lockTimeoutMs);
    const transaction = {
      execute: async ({ sql, args }: Statement) => {
        connection.assertInTransaction();
        return connection.run(sql, args);
      },
      commit: async () => connection.commit(),
      rollback: async () => connection.rollback(),
    };
    const client = {
      async execute({ sql, args }: Statement): Promise<Result> {
        if (onlyReads(sql)) return connection.run(sql, args);
        await connection.begin();
        try {
          const result = connection.run(sql, args);
          connection.commit();
          return result;
        } finally {
          connection.rollback();
        }
      },
      transaction: () => connection.begin().then(() => transaction),
      executeMultiple: async (sql: string) => connection.script(sql),
      close: () => connection.close(),
    };
    return client as unknown as Client;
  }
}
