'use client';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/app/_ui/button';
import { PageHeader } from '@/app/_ui/page-header';
import { projectPath } from '@/app/_ui/paths';

export default function NotInProject(): ReactNode {
  const { slug, name } = useParams<{ slug: string; name?: string[] }>();
  const description = name
    ? 'No scan of this project has tracked a package of that name. Only packages with native code are tracked.'
    : 'The link may be mistyped, or what it pointed at may have been deleted.';
  return (
    <>
      <PageHeader title="Not found in this project" description={description} />
      <ButtonLink href={projectPath(slug, name && 'packages')}>
        {name ? 'See all packages' : 'Go to Overview'}
      </ButtonLink>
    </>
  );
}
