'use client';
import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/app/_ui/button';
import { Code } from '@/app/_ui/code-block';

export interface ErrorProps {
  error: Error & { digest?: string };
}

export const ERROR_TITLE = 'This page could not be shown';

/** Next.js keeps a server error's message from the browser, and logs it under a digest. */
export function ErrorCause({ error }: ErrorProps): ReactNode {
  if (!error.digest) return error.message;
  return (
    <>
      The server’s log has the cause, under <Code>{error.digest}</Code>.
    </>
  );
}

export function RetryButton(): ReactNode {
  return (
    <Button icon={RotateCw} onClick={() => location.reload()}>
      Try again
    </Button>
  );
}
