import type { Prisma, PrismaClient } from '@/lib/store/generated/client';

/** The client, or the handle that `$transaction` passes to its callback. */
export type Queryable = Prisma.TransactionClient;

/**
 * The command's bundle opens the client and Next's bundle uses it, so it lives on `globalThis`. Classes differ between
 * bundles: import only types from the generated client, and tell its errors apart by code.
 */
export const current = ((globalThis as { [key: symbol]: unknown })[Symbol.for('shimboard.database')] ??= {}) as {
  client?: PrismaClient;
  dataDir?: string;
};

export function database(): PrismaClient {
  if (!current.client) throw new Error('The database is not open. Start the dashboard with `shimboard serve`.');
  return current.client;
}
