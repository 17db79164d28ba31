import { isAPIError } from 'better-auth/api';
import { hashPassword } from 'better-auth/crypto';
import { betterAuth } from 'better-auth/minimal';
import { InputError } from '@/lib/input/input-error';
import { NotFoundError, Refusal } from '@/lib/input/refusal';
import { redeemInvitation } from '@/lib/store/access/invitations';
import type { Actor } from './actor';
import { AttemptLimit } from './attempt-limit';
import { authOptions } from './auth-options';
import { DEAD_LINK, invitationOf } from './invitations';
import { withProviders } from './provider-options';
import { GUARD_HEADERS } from './request-headers';
import { personSchema } from '@/lib/access/schema';
import type { ProviderId } from './schema';
import type { AccessSettings } from './settings';

type Auth = ReturnType<typeof betterAuth>;

/** The `Set-Cookie` headers to answer with. */
type Cookies = [string, string][];

const clientOf = (request: Headers): string => request.get(GUARD_HEADERS.client) ?? '';

function cookiesOf(result: { headers: Headers }, request: Headers): Cookies {
  // Without --public-url, only the request can tell that a proxy serves the dashboard over https.
  const secure = request.get(GUARD_HEADERS.origin)?.startsWith('https:');
  return result.headers
    .getSetCookie()
    .map((cookie) => ['set-cookie', secure && !/; Secure/i.test(cookie) ? `${cookie}; Secure` : cookie]);
}

/** Turns better-auth's refusal into ours, and lets its faults through. */
function refusedAs(status: number, detail: string): (error: unknown) => never {
  return (error) => {
    throw isAPIError(error) && error.statusCode < 500 ? new Refusal(status, detail) : error;
  };
}

/** Everything that is asked of better-auth. Of its own HTTP endpoints, only the providers' callback can be reached. */
export class Accounts {
  readonly #attempts = new AttemptLimit();
  readonly #auth: Auth;
  #providerAuth?: Auth;

  constructor(
    private readonly settings: AccessSettings,
    origin: string,
    secret: string,
  ) {
    this.#auth = betterAuth(authOptions(origin, secret));
  }

  async userOf(headers: Headers): Promise<Actor | null> {
    const cookie = headers.get('cookie');
    const session = cookie && (await this.#auth.api.getSession({ headers: new Headers({ cookie }) }));
    return session ? { kind: 'user', ...personSchema.parse(session.user) } : null;
  }

  signIn(headers: Headers, body: { email: string; password: string }): Promise<Cookies> {
    return this.#limited(headers, body.email, () =>
      this.#auth.api
        .signInEmail({ headers, body, returnHeaders: true })
        .catch(refusedAs(401, 'The email or the password is wrong.')),
    );
  }

  async signOut(headers: Headers): Promise<Cookies> {
    return cookiesOf(await this.#auth.api.signOut({ headers, returnHeaders: true }), headers);
  }

  /** Makes the account that a set-up or invitation link offers, and signs it in. */
  async join(
    headers: Headers,
    form: { code: string; name: string; email?: string; password: string },
  ): Promise<Cookies> {
    const invitation = await invitationOf(form.code);
    if (!invitation) throw new NotFoundError(DEAD_LINK);
    const email = invitation.email ?? form.email;
    if (!email) throw new InputError('Give an email to sign in with.');
    const account = { name: form.name, email, passwordHash: await hashPassword(form.password) };
    if (!(await redeemInvitation(invitation, account))) throw new NotFoundError(DEAD_LINK);
    const body = { email, password: form.password };
    return cookiesOf(await this.#auth.api.signInEmail({ headers, body, returnHeaders: true }), headers);
  }

  /** Ends the person's other sessions too. */
  changePassword(
    headers: Headers,
    email: string,
    body: { currentPassword: string; newPassword: string },
  ): Promise<Cookies> {
    return this.#limited(headers, email, () =>
      this.#auth.api
        .changePassword({ headers, body: { ...body, revokeOtherSessions: true }, returnHeaders: true })
        .catch(refusedAs(400, 'The current password is wrong.')),
    );
  }

  /** Where to send the browser. It comes back through `finishWithProvider`, and then goes to the path `next`. */
  async startWithProvider(
    headers: Headers,
    provider: ProviderId,
    next: string,
  ): Promise<{ url: string; cookies: Cookies }> {
    if (!this.settings[provider]) throw new NotFoundError(`Sign-in with ${provider} is not set up.`);
    this.#attempts.countRedirect(clientOf(headers));
    const body = { provider, callbackURL: next, disableRedirect: true };
    const result = await this.#providers()
      .api.signInSocial({ headers, body, returnHeaders: true })
      .catch(refusedAs(502, "The sign-in provider could not be reached. The cause is in the server's log."));
    return { url: result.response.url!, cookies: cookiesOf(result, headers) };
  }

  finishWithProvider(request: Request, provider: ProviderId): Promise<Response> {
    if (!this.settings[provider]) throw new NotFoundError(`Sign-in with ${provider} is not set up.`);
    const url = `${this.settings.publicUrl}/api/auth/callback/${provider}${new URL(request.url).search}`;
    return this.#providers().handler(new Request(url, { headers: request.headers }));
  }

  /** A second instance, since one waits for OIDC discovery before it does anything, and passwords must not. */
  #providers(): Auth {
    return (this.#providerAuth ??= betterAuth(withProviders(this.#auth.options, this.settings)));
  }

  async #limited(headers: Headers, email: string, attempt: () => Promise<{ headers: Headers }>): Promise<Cookies> {
    return cookiesOf(await this.#attempts.run(clientOf(headers), email, attempt), headers);
  }
}
