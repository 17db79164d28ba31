import type { ReactNode } from 'react';
import { currentAccess } from '@/lib/auth/runtime';
import { ProviderButton } from './provider-button';

/** The configured ways to sign in that come before the password form, if any. */
export function Providers({ next }: { next: string }): ReactNode {
  const { github, oidc } = currentAccess().settings;
  if (!github && !oidc) return null;
  return (
    <>
      <div className="grid gap-2">
        {oidc && <ProviderButton provider="oidc" name={oidc.name} next={next} />}
        {github && <ProviderButton provider="github" name="GitHub" next={next} />}
      </div>
      <p className="flex items-center gap-3 text-xs text-muted before:flex-1 before:border-t after:flex-1 after:border-t">
        or
      </p>
    </>
  );
}
