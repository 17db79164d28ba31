import { presentToken } from '@/lib/store/access/tokens';
import { NOBODY, type Actor } from './actor';
import { unauthenticated } from './authorize';
import { currentAccess } from './runtime';
import { hashSecret } from './secrets';
import { TOKEN_PREFIX } from './tokens';

/** The person behind a request: the owner of its session, or whoever runs the server when sign-in is off. */
export async function identifyPerson(headers: Headers): Promise<Actor> {
  const access = currentAccess();
  return access.accounts ? ((await access.accounts.userOf(headers)) ?? NOBODY) : access.localActor;
}

/** The token that an API request carries, or else the person behind it. */
export async function identify(headers: Headers): Promise<Actor> {
  const secret = /^Bearer\s+(\S+)/i.exec(headers.get('authorization') ?? '')?.[1];
  if (secret?.startsWith(TOKEN_PREFIX)) {
    const token = await presentToken(hashSecret(secret));
    if (!token) throw unauthenticated("This token is unknown or was revoked. Create one in the project's Settings.");
    return { kind: 'token', email: null, ...token };
  }
  // A proxy that does its own sign-in may add a bearer token of its own, which must not hide the session.
  const person = await identifyPerson(headers);
  if (person.kind === 'nobody' && secret) {
    throw unauthenticated(`This is not a Shimboard token, which starts with "${TOKEN_PREFIX}".`);
  }
  return person;
}
