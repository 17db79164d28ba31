'use client';
import type { ReactNode } from 'react';
import { ERROR_TITLE, ErrorCause, RetryButton, type ErrorProps } from '@/app/_shell/page-error';
import { PageHeader } from '@/app/_ui/page-header';

export default function ProjectError({ error }: ErrorProps): ReactNode {
  return (
    <>
      <PageHeader title={ERROR_TITLE} description={<ErrorCause error={error} />} />
      <RetryButton />
    </>
  );
}
