import type { TokenScope } from '@/lib/access/roles';
import type { Token } from '@/lib/access/schema';
import { database } from '@/lib/store/database/client';

interface NewToken extends Pick<Token, 'name' | 'scope' | 'hint' | 'createdBy'> {
  projectId: number;
  secretHash: string;
}

/** "Last used" is kept to the minute, so that a burst of reads is not a burst of writes. */
const LAST_USED_PRECISION_MS = 60_000;

export async function addToken(data: NewToken): Promise<number> {
  return (await database().apiToken.create({ data })).id;
}

export async function listTokens(projectId: number): Promise<Token[]> {
  const rows = await database().apiToken.findMany({ where: { projectId }, orderBy: { id: 'desc' } });
  return rows.map(({ id, name, scope, hint, createdBy, createdAt, lastUsedAt }) => ({
    id,
    name,
    scope: scope as TokenScope,
    hint,
    createdBy,
    createdAt: createdAt.toISOString(),
    lastUsedAt: lastUsedAt?.toISOString() ?? null,
  }));
}

/** False when the project has no such token. */
export async function deleteToken(projectId: number, id: number): Promise<boolean> {
  return (await database().apiToken.deleteMany({ where: { projectId, id } })).count > 0;
}

/** Finds the token that a request presents, and notes that it was used. */
export async function presentToken(secretHash: string): Promise<Pick<NewToken, 'name' | 'scope' | 'projectId'> | null> {
  const token = await database().apiToken.findUnique({ where: { secretHash } });
  if (!token) return null;
  if (Date.now() - (token.lastUsedAt?.getTime() ?? 0) > LAST_USED_PRECISION_MS) {
    // A full disk is no reason to refuse a read.
    await database()
      .apiToken.updateMany({ where: { id: token.id }, data: { lastUsedAt: new Date() } })
      .catch(console.error);
  }
  return { name: token.name, scope: token.scope as TokenScope, projectId: token.projectId };
}
