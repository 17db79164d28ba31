import type { ReactNode } from 'react';

interface RowProps {
  icon: ReactNode;
  title: ReactNode;
  detail: ReactNode;
  /** The row's controls, which drop below it on a phone. */
  children: ReactNode;
}

export function Row({ icon, title, detail, children }: RowProps): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-2.5">
      <span className="grid size-8 place-items-center rounded-full bg-subtle text-muted">{icon}</span>
      <div className="min-w-0 flex-1 basis-40 wrap-anywhere">
        <div className="flex flex-wrap items-center gap-x-2 font-medium">{title}</div>
        <div className="text-xs text-muted">{detail}</div>
      </div>
      <div className="ml-auto flex items-center gap-2">{children}</div>
    </li>
  );
}
