import { ArrowLeft } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { PeopleCard } from '@/app/_settings/people-card';
import { HomeFrame } from '@/app/_shell/home-frame';
import { ButtonLink } from '@/app/_ui/button';
import { PageHeader } from '@/app/_ui/page-header';

export const metadata: Metadata = { title: 'People' };

/** The same card as in a project's Settings, for a server that has no project yet. */
export default async function PeoplePage(): Promise<ReactNode> {
  const { actor } = await authorizePage('people:manage');
  return (
    <HomeFrame actor={actor}>
      <PageHeader
        title="Who can sign in"
        actions={
          <ButtonLink href="/" icon={ArrowLeft}>
            All projects
          </ButtonLink>
        }
      />
      <PeopleCard actor={actor} />
    </HomeFrame>
  );
}
