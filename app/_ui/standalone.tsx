import type { ReactNode } from 'react';
import { Logo } from './logo';

interface StandaloneProps {
  title: string;
  description?: ReactNode;
  /** The way on, under the card if there is one. */
  action?: ReactNode;
  children?: ReactNode;
}

/** A whole page outside the dashboard: sign-in, errors. */
export function Standalone({ title, description, action, children }: StandaloneProps): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh max-w-sm flex-col items-center justify-center px-4 pt-8 pb-24">
      <Logo size={36} />
      <h1 className="mt-5 text-center text-xl font-semibold tracking-tight">{title}</h1>
      {description && <div className="mt-1.5 text-center text-pretty text-muted">{description}</div>}
      {children && (
        <div className="mt-6 grid w-full gap-4 rounded-xl border bg-surface p-5 shadow-card">{children}</div>
      )}
      {action && <div className="mt-6">{action}</div>}
    </main>
  );
}
