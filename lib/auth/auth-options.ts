import type { BetterAuthOptions } from 'better-auth';
import { authAdapter } from '@/lib/store/access/auth-adapter';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from './password-length';
import { GUARD_HEADERS } from './request-headers';

const SESSION_SECONDS = 30 * 24 * 60 * 60;

export function authOptions(baseURL: string, secret: string): BetterAuthOptions {
  // This variable would win over the option below.
  delete process.env.BETTER_AUTH_TELEMETRY;
  return {
    baseURL,
    secret,
    database: authAdapter(),
    telemetry: { enabled: false },
    logger: { level: 'error', disableColors: true },
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: MIN_PASSWORD_LENGTH,
      maxPasswordLength: MAX_PASSWORD_LENGTH,
    },
    user: { additionalFields: { role: { type: 'string', input: false, required: false } } },
    // A page cannot set cookies, so a session has a fixed length and reading one never writes.
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    // Its limiter sees only requests to its own HTTP handler, and sign-in goes through AttemptLimit instead.
    rateLimit: { enabled: false },
    advanced: { cookiePrefix: 'shimboard', ipAddress: { ipAddressHeaders: [GUARD_HEADERS.client] } },
  };
}
