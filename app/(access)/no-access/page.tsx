import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { ButtonLink } from '@/app/_ui/button';
import { Standalone } from '@/app/_ui/standalone';

export const metadata: Metadata = { title: 'No access' };

export default async function NoAccessPage(): Promise<ReactNode> {
  await authorizePage('project:list');
  return (
    <Standalone
      title="Your role cannot open that page"
      description="An admin can do it for you, or change your role."
      action={<ButtonLink href="/">Back to the dashboard</ButtonLink>}
    />
  );
}
