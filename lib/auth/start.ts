import { readLocalActor } from './local-actor';
import { installAccess } from './runtime';
import type { AccessSettings } from './settings';

interface Options {
  settings: AccessSettings;
  dataDir: string;
  /** Where the server listens, such as `http://127.0.0.1:3000`. */
  url: string;
}

/** Call once the database is open and before the app takes a request. Returns lines to print. */
export async function startAccess({ settings }: Options): Promise<string[]> {
  const accounts = settings.signIn ? { userOf: async () => null } : null;
  installAccess({ settings, accounts, localActor: await readLocalActor() });
  return [];
}
