import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newSecret } from './secrets';

/** The key that signs cookies. It stays out of the database, so a backup is not enough to take over a session. */
export function cookieSecret(dataDir: string): string {
  const file = join(dataDir, 'cookie-secret');
  const kept = existsSync(file) ? readFileSync(file, 'utf8').trim() : '';
  if (/^[\da-f]{64}$/.test(kept)) return kept;
  const secret = newSecret();
  writeFileSync(file, `${secret}\n`, { mode: 0o600 });
  return secret;
}
