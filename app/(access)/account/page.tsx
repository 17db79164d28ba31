import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { PasswordForm } from '@/app/_access/password-form';
import { ButtonLink } from '@/app/_ui/button';
import { Standalone } from '@/app/_ui/standalone';
import { hasPassword } from '@/lib/store/access/people';

export const metadata: Metadata = { title: 'Your password' };

export default async function AccountPage(): Promise<ReactNode> {
  const { actor } = await authorizePage('account:manage');
  if (actor.kind !== 'user') redirect('/');
  return (
    <Standalone
      title="Your password"
      description={<span className="wrap-anywhere">{actor.email}</span>}
      action={
        <ButtonLink href="/" variant="ghost">
          Back to the dashboard
        </ButtonLink>
      }
    >
      {(await hasPassword(actor.id)) ? (
        <PasswordForm email={actor.email} />
      ) : (
        <p className="text-center text-muted">You sign in through a provider, and have no password here.</p>
      )}
    </Standalone>
  );
}
