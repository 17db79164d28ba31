import clsx from 'clsx';
import type { ReactNode } from 'react';
import { CopyButton } from './copy-button';

export function CodeBlock({
  code,
  label = 'code',
  className,
}: {
  code: string;
  label?: string;
  className?: string;
}): ReactNode {
  return (
    <div className={clsx('flex w-full min-w-0 items-start rounded-lg border bg-subtle text-left text-fg', className)}>
      <pre tabIndex={0} className="max-h-96 w-0 flex-1 overflow-auto rounded-lg px-3 py-2 leading-5">
        <code>{code}</code>
      </pre>
      <div className="flex p-1">
        <CopyButton text={code} label={`Copy ${label}`} />
      </div>
    </div>
  );
}

export function Code({ children }: { children: ReactNode }): ReactNode {
  return (
    <code className="rounded bg-subtle px-1 py-px wrap-anywhere text-fg ring-1 ring-line ring-inset">{children}</code>
  );
}

/** Plain text in which `backticks` mark code. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 ? <Code key={index}>{part}</Code> : part));
}
