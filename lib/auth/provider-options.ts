import type { BetterAuthOptions } from 'better-auth';
import { genericOAuth } from 'better-auth/plugins/generic-oauth';
import { deleteInvitation, findOpenInvitation } from '@/lib/store/access/invitations';
import type { AccessSettings } from './settings';

function oidcPlugin(oidc: NonNullable<AccessSettings['oidc']>): ReturnType<typeof genericOAuth> {
  return genericOAuth({
    config: [
      {
        providerId: 'oidc',
        discoveryUrl: `${oidc.issuer}/.well-known/openid-configuration`,
        clientId: oidc.clientId,
        clientSecret: oidc.clientSecret,
        scopes: ['openid', 'email', 'profile'],
        requireIdTokenVerification: true,
        mapProfileToUser: () => (oidc.trustEmail ? { emailVerified: true } : {}),
      },
    ],
  });
}

/** Adds GitHub and OIDC. They let in only a verified email that has an account or an open invitation. */
export function withProviders(options: BetterAuthOptions, { github, oidc }: AccessSettings): BetterAuthOptions {
  return {
    ...options,
    socialProviders: github ? { github } : {},
    plugins: oidc ? [oidcPlugin(oidc)] : [],
    onAPIError: { errorURL: '/sign-in' },
    account: { updateAccountOnSignIn: false },
    user: {
      ...options.user,
      async validateUserInfo({ user, source }) {
        if (source.action !== 'create-user') return;
        if (!user.emailVerified) return { error: 'email_not_verified' };
        if (!(await findOpenInvitation({ email: user.email! }))) return { error: 'not_invited' };
      },
    },
    databaseHooks: {
      user: {
        create: {
          async before(user) {
            const invitation = await findOpenInvitation({ email: user.email });
            if (!invitation || !(await deleteInvitation(invitation.id))) return false;
            return { data: { role: invitation.role, name: user.name.slice(0, 80) || user.email, image: null } };
          },
        },
      },
      // The provider is asked who someone is and nothing more, so its tokens are not worth the risk of keeping.
      account: { create: { before: async () => ({ data: { accessToken: null, refreshToken: null, idToken: null } }) } },
    },
  };
}
