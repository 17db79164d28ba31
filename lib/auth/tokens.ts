import { addToken } from '@/lib/store/access/tokens';
import type { TokenScope } from '@/lib/access/roles';
import { hashSecret, newSecret } from './secrets';

/** Lets people and secret scanners recognise a token. */
export const TOKEN_PREFIX = 'shimboard_';

/** The token is returned this once: only its hash is kept. */
export async function issueToken(details: {
  projectId: number;
  name: string;
  scope: TokenScope;
  createdBy: string;
}): Promise<{ id: number; token: string }> {
  const token = TOKEN_PREFIX + newSecret();
  return { id: await addToken({ ...details, secretHash: hashSecret(token), hint: token.slice(-4) }), token };
}
