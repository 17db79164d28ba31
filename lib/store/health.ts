import { database } from './database/client';

/** Rejects unless the database can be read. */
export async function pingDatabase(): Promise<void> {
  await database().project.findFirst({ select: { id: true } });
}
