import type { Actor } from './actor';
import type { AccessSettings } from './settings';

export interface Accounts {
  userOf(headers: Headers): Promise<Actor | null>;
}

export interface Access {
  settings: AccessSettings;
  /** Null when sign-in is off. */
  accounts: Accounts | null;
  localActor: Actor;
}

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
