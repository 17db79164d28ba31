'use client';
import clsx from 'clsx';
import { LoaderCircle, Search } from 'lucide-react';
import { useRef, type ComponentProps, type ReactNode } from 'react';
import { Kbd } from './badge';
import { Input } from './field';
import { useKeys } from './use-keys';

/** The slash key jumps to it. */
export function SearchBox({
  label,
  loading,
  ...input
}: ComponentProps<'input'> & { label: string; loading: boolean }): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  useKeys((event) => {
    if (event.key !== '/') return;
    event.preventDefault();
    box.current?.focus();
    box.current?.select();
  });
  return (
    <div className="relative flex max-w-md min-w-0 flex-1 items-center">
      <span className="pointer-events-none absolute left-2.5 text-muted">
        {loading ? <LoaderCircle size={14} className="animate-spin" /> : <Search size={14} />}
      </span>
      <Input
        {...input}
        ref={box}
        type="search"
        aria-label={label}
        placeholder={label}
        spellCheck={false}
        className="peer pl-8"
      />
      <span aria-hidden className="pointer-events-none absolute right-2 hidden sm:peer-placeholder-shown:flex">
        <Kbd>/</Kbd>
      </span>
    </div>
  );
}

interface ChipProps {
  look: { label: string; text: string; soft: string; meaning?: string };
  icon: ReactNode;
  count: number;
  on: boolean;
  onToggle: () => void;
}

export function FilterChip({ look, icon, count, on, onToggle }: ChipProps): ReactNode {
  return (
    <button
      type="button"
      aria-pressed={on}
      title={look.meaning}
      onClick={onToggle}
      className={clsx(
        'flex h-7 items-center gap-1.5 rounded-full border px-2.5 text-xs font-medium',
        on ? ['border-current', look.soft, look.text] : 'bg-surface hover:border-line-strong',
      )}
    >
      {icon}
      {look.label} <span className={clsx('tabular-nums', !on && 'text-muted')}>{count}</span>
    </button>
  );
}
