import clsx from 'clsx';
import Link from 'next/link';
import type { ReactNode } from 'react';

const GROUP =
  'inline-flex max-w-full shrink-0 gap-0.5 overflow-x-auto rounded-lg bg-subtle p-0.5 ring-1 ring-line ring-inset';

const segmentClass = (current: boolean): string =>
  clsx(
    'inline-flex h-6 items-center gap-1.5 rounded-md px-2 text-xs font-medium whitespace-nowrap focus-visible:outline-offset-0',
    current ? 'bg-surface text-fg shadow-card ring-1 ring-line-strong' : 'text-muted hover:text-fg',
  );

interface SegmentedProps<Value extends string> {
  label: string;
  value: Value;
  options: readonly { value: Value; label: ReactNode; name?: string }[];
  onChange: (value: Value) => void;
}

/** An option whose label is an icon needs a `name`. */
export function Segmented<Value extends string>({ label, value, options, onChange }: SegmentedProps<Value>): ReactNode {
  return (
    <div role="group" aria-label={label} className={GROUP}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-label={option.name}
          title={option.name}
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
          className={segmentClass(option.value === value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}

interface TabsProps {
  label: string;
  tabs: readonly { href: string; label: ReactNode; current: boolean }[];
}

/** The same control for a choice that lives in the URL. */
export function LinkTabs({ label, tabs }: TabsProps): ReactNode {
  return (
    <nav aria-label={label} className={GROUP}>
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          scroll={false}
          aria-current={tab.current ? 'page' : undefined}
          className={segmentClass(tab.current)}
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
