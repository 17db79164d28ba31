'use client';
import { Check, Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from './button';
import { toast } from './toast';

/** `navigator.clipboard` is missing over plain HTTP, which is how many teams host an internal tool. */
async function copyText(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!copied) throw new Error('The browser refused to copy');
}

export function CopyButton({ text, label = 'Copy' }: { text: string; label?: string }): ReactNode {
  const [copied, setCopied] = useState(false);
  const copy = (): Promise<void> =>
    copyText(text).then(
      () => {
        setCopied(true);
        setTimeout(() => setCopied(false), 1500);
      },
      () => toast('The browser refused to copy. Select the text instead.', { tone: 'danger' }),
    );
  return (
    <Button
      variant="ghost"
      size="icon"
      icon={copied ? Check : Copy}
      aria-label={copied ? 'Copied' : label}
      title={label}
      onClick={copy}
    />
  );
}
