'use client';
import type { ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { useAction } from '@/app/_ui/use-action';
import type { ProviderId } from '@/lib/auth/schema';

export function ProviderButton({
  provider,
  name,
  next,
}: {
  provider: ProviderId;
  name: string;
  next: string;
}): ReactNode {
  const { run, busy } = useAction();
  const start = async (): Promise<void> => {
    location.assign((await api<{ url: string }>('POST', '/api/auth/provider', { provider, next })).url);
  };
  return (
    <Button busy={busy} onClick={() => run(start)}>
      Continue with {name}
    </Button>
  );
}
