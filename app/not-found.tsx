import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/app/_ui/button';
import { Standalone } from '@/app/_ui/standalone';

export const metadata: Metadata = { title: 'Not found' };

export default function NotFound(): ReactNode {
  return (
    <Standalone
      title="There is nothing here"
      description="The link may be mistyped, or its project may have been deleted."
      action={
        <ButtonLink href="/" variant="primary">
          See all projects
        </ButtonLink>
      }
    />
  );
}
