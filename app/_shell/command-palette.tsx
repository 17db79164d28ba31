'use client';
import { Search } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useEffect, useState, type ReactNode } from 'react';
import { Kbd } from '@/app/_ui/badge';
import { useBrowserValue } from '@/app/_ui/use-browser-value';
import { CommandList } from './command-list';
import type { CommandContext } from './commands';

export function CommandPalette(context: CommandContext): ReactNode {
  const [open, setOpen] = useState(false);
  const apple = useBrowserValue(() => /Mac|iPhone|iPad/.test(navigator.userAgent), false);

  useEffect(() => {
    const toggle = (event: KeyboardEvent): void => {
      if (event.key !== 'k' || !(event.metaKey || event.ctrlKey)) return;
      event.preventDefault();
      setOpen((wasOpen) => !wasOpen);
    };
    document.addEventListener('keydown', toggle);
    return () => document.removeEventListener('keydown', toggle);
  }, []);

  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger className="flex h-8 items-center gap-2 rounded-md border bg-surface px-2 text-muted shadow-card hover:text-fg">
        <Search size={14} />
        <span className="max-lg:sr-only">Jump to…</span>
        <span aria-hidden className="ml-auto flex max-lg:hidden">
          <Kbd>{apple ? '⌘ K' : 'Ctrl K'}</Kbd>
        </span>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 bg-scrim" />
        <Dialog.Content
          aria-describedby={undefined}
          className="popover fixed inset-x-4 top-[12vh] mx-auto max-w-xl overflow-hidden"
        >
          <Dialog.Title className="sr-only">Command palette</Dialog.Title>
          <CommandList {...context} onDone={() => setOpen(false)} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
