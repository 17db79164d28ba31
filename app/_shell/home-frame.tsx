import Link from 'next/link';
import type { ReactNode } from 'react';
import { AccountMenu } from '@/app/_access/account-menu';
import { Logo } from '@/app/_ui/logo';
import { ThemeToggle } from '@/app/_ui/theme-toggle';
import type { Actor } from '@/lib/auth/actor';

/** Surrounds the pages that belong to no one project. */
export function HomeFrame({ actor, children }: { actor: Actor; children: ReactNode }): ReactNode {
  return (
    <div className="mx-auto max-w-4xl px-4 pb-16">
      <header className="mb-8 flex h-14 items-center gap-3 border-b">
        <Link href="/" className="mr-auto flex items-center gap-2 rounded-md font-semibold">
          <Logo />
          Shimboard
        </Link>
        <div className="min-w-0">
          <AccountMenu actor={actor} />
        </div>
        <ThemeToggle />
      </header>
      <main>{children}</main>
    </div>
  );
}
