import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { Providers } from '@/app/_access/providers';
import { SignInForm } from '@/app/_access/sign-in-form';
import { Code } from '@/app/_ui/code-block';
import { FormError } from '@/app/_ui/field';
import { Standalone } from '@/app/_ui/standalone';
import { returnPath } from '@/lib/auth/return-path';
import { hasAdmin } from '@/lib/store/access/people';

export const metadata: Metadata = { title: 'Sign in' };

const UNVERIFIED = 'The provider has not verified your email, so it cannot be matched to an account.';

/** Only our own words are shown, since anyone can write a link with an `error` in it. */
const PROVIDER_ERRORS = new Map<unknown, string>([
  [
    'not_invited',
    'The email that the provider gave has no account or open invitation here. Ask an admin to invite it.',
  ],
  ['email_not_verified', UNVERIFIED],
  ['account_not_linked', UNVERIFIED],
  ['email_not_found', 'The provider did not share your email.'],
  ['access_denied', 'Sign-in was cancelled or refused at the provider.'],
]);

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, unknown>>;
}): Promise<ReactNode> {
  const { actor } = await authorizePage('public');
  const query = await searchParams;
  const next = returnPath(query.next);
  if (actor.kind !== 'nobody') redirect(next);
  if (!(await hasAdmin())) {
    return (
      <Standalone
        title="Shimboard is not set up yet"
        description={
          <>
            Open the one-time link that <Code>shimboard serve</Code> printed when it started, to create the first admin.
            If it is lost, restart the server for a new one.
          </>
        }
      />
    );
  }
  return (
    <Standalone title="Sign in to Shimboard">
      {query.error !== undefined && (
        <FormError>
          {PROVIDER_ERRORS.get(query.error) ?? 'Sign-in with the provider did not finish. Try again.'}
        </FormError>
      )}
      <Providers next={next} />
      <SignInForm next={next} />
      <p className="text-center text-xs text-pretty text-muted">No account, or lost your password? Ask an admin.</p>
    </Standalone>
  );
}
