import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

const CONTROL =
  'w-full min-w-0 rounded-md border border-line-strong bg-surface px-2.5 text-sm font-normal text-fg shadow-card placeholder:text-muted focus-visible:-outline-offset-1 disabled:opacity-60 aria-invalid:border-danger';

interface FieldProps {
  label: string;
  hint?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** Labels the one control inside it. The hint stays out of the control's name. */
export function Field({ label, hint, className, children }: FieldProps): ReactNode {
  return (
    <div className={clsx('grid content-start gap-1.5', className)}>
      <label className="grid gap-1.5">
        <span className="font-medium">{label}</span>
        {children}
      </label>
      {hint && <p className="text-xs text-muted">{hint}</p>}
    </div>
  );
}

export function Input({ className, ...rest }: ComponentProps<'input'>): ReactNode {
  return <input {...rest} className={clsx(CONTROL, 'h-8', className)} />;
}

export function Textarea({ className, ...rest }: ComponentProps<'textarea'>): ReactNode {
  return <textarea rows={3} {...rest} className={clsx(CONTROL, 'py-1.5', className)} />;
}

export function Select({ className, ...rest }: ComponentProps<'select'>): ReactNode {
  return (
    <span className={clsx('relative inline-flex min-w-0 items-center', className)}>
      <select {...rest} className={clsx(CONTROL, 'h-8 appearance-none truncate pr-7')} />
      <ChevronDown size={14} className="pointer-events-none absolute right-2 text-muted" />
    </span>
  );
}

/** Without `label`, give it an `aria-label`. */
export function Checkbox({ label, className, ...rest }: ComponentProps<'input'> & { label?: ReactNode }): ReactNode {
  return (
    <label className={clsx('inline-flex min-h-6 cursor-pointer items-center gap-2 align-middle', className)}>
      <input type="checkbox" {...rest} className="size-3.5 shrink-0 cursor-pointer accent-accent" />
      {label}
    </label>
  );
}

export function FormError({ children }: { children: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <p role="alert" className="rounded-md bg-danger-soft px-2.5 py-2 wrap-anywhere text-danger">
      {children}
    </p>
  );
}
