import { hasAdmin } from '@/lib/store/access/people';
import { cookieSecret } from './cookie-secret';
import { invite } from './invitations';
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
export async function startAccess({ settings, dataDir, url }: Options): Promise<string[]> {
  if (!settings.signIn) {
    installAccess({ settings, accounts: null, localActor: await readLocalActor() });
    return [];
  }
  const origin = settings.publicUrl ?? url;
  const { Accounts } = await import('./accounts');
  installAccess({ settings, accounts: new Accounts(settings, origin, cookieSecret(dataDir)) });
  if (await hasAdmin()) return ['Sign-in is on.'];
  const { link } = await invite(origin, { email: null, role: 'admin', invitedBy: null });
  const lines = ['Sign-in is on. Create the first admin with this link, which works once:', `  ${link}`];
  return settings.publicUrl ? lines : [...lines, "From another machine, put this server's address in it."];
}
