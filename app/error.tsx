'use client';
import type { ReactNode } from 'react';
import { ERROR_TITLE, ErrorCause, RetryButton, type ErrorProps } from '@/app/_shell/page-error';
import { Standalone } from '@/app/_ui/standalone';

export default function ErrorPage({ error }: ErrorProps): ReactNode {
  return <Standalone title={ERROR_TITLE} description={<ErrorCause error={error} />} action={<RetryButton />} />;
}
