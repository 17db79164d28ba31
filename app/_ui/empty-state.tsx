import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  description?: ReactNode;
  /** The next step: a button or a command. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, description, children }: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-xl flex-col items-center px-4 py-10 text-center">
      <span className="mb-3 grid size-9 place-items-center rounded-lg border bg-subtle text-muted">
        <Icon size={16} />
      </span>
      <p className="font-semibold">{title}</p>
      {description && <div className="mt-1 text-pretty wrap-anywhere text-muted">{description}</div>}
      {children && <div className="mt-4 flex w-full flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}
