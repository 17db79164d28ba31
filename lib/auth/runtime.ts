import { ConflictError } from '@/lib/input/refusal';
import type { Accounts } from './accounts';
import type { Actor } from './actor';
import type { AccessSettings } from './settings';

/** With sign-in off there are no accounts, and every request is the local actor's. */
type Access = { settings: AccessSettings } & ({ accounts: Accounts } | { accounts: null; localActor: Actor });

// The command and the Next.js build are separate bundles in one process, so they meet on the global object.
const holder = globalThis as { shimboardAccess?: Access };

export function installAccess(access: Access): void {
  holder.shimboardAccess = access;
}

/** Throws when the app was started without the request guard, so that it fails closed. */
export function currentAccess(): Access {
  if (!holder.shimboardAccess) throw new Error('The dashboard must be started with "shimboard serve".');
  return holder.shimboardAccess;
}

export function isSignInOn(): boolean {
  return currentAccess().settings.signIn;
}

export function requireAccounts(): Accounts {
  const { accounts } = currentAccess();
  if (!accounts)
    throw new ConflictError('Sign-in is off. Start the server with --host or --behind-proxy to turn it on.');
  return accounts;
}
