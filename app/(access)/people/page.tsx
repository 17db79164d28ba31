import { ArrowLeft } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { PeopleCard } from '@/app/_settings/people-card';
import { ButtonLink } from '@/app/_ui/button';
import { PageHeader } from '@/app/_ui/page-header';

export const metadata: Metadata = { title: 'People' };

/** The same card as in a project's Settings, for a server that has no project yet. */
export default async function PeoplePage(): Promise<ReactNode> {
  const { actor } = await authorizePage('people:manage');
  return (
    <main className="mx-auto max-w-3xl px-4 py-10">
      <PageHeader
        title="Who can sign in"
        actions={
          <ButtonLink href="/" icon={ArrowLeft}>
            Dashboard
          </ButtonLink>
        }
      />
      <PeopleCard actor={actor} />
    </main>
  );
}
