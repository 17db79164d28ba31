import type { ReactNode } from 'react';
import { ButtonLink } from '@/app/_ui/button';
import { Standalone } from '@/app/_ui/standalone';
import { DEAD_LINK, invitationOf } from '@/lib/auth/invitations';
import { isSignInOn } from '@/lib/auth/runtime';
import { JoinForm } from './join-form';
import { Providers } from './providers';
import { ROLE_WORDS } from './role-words';

/** The page behind a set-up or invitation link. `renewal` says how to get another link. */
export async function Join({ code, renewal }: { code: unknown; renewal: string }): Promise<ReactNode> {
  const invitation = typeof code === 'string' && isSignInOn() && (await invitationOf(code));
  if (!invitation) {
    return (
      <Standalone
        title="This link no longer works"
        description={`${DEAD_LINK} ${renewal}`}
        action={<ButtonLink href="/sign-in">Go to sign-in</ButtonLink>}
      />
    );
  }
  const { email, role } = invitation;
  return (
    <Standalone
      title={email ? 'Join your team on Shimboard' : 'Set up Shimboard'}
      description={
        email
          ? `You are invited with the ${role} role, which ${ROLE_WORDS[role].may}.`
          : 'Create the first admin. You can invite the others next.'
      }
    >
      {email && <Providers next="/" />}
      <JoinForm code={code} email={email} />
    </Standalone>
  );
}
