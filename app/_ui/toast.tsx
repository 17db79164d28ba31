'use client';
import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { Toast } from 'radix-ui';
import { useEffect, useState, type ReactNode } from 'react';
import { Button } from './button';

interface ToastOptions {
  tone?: 'success' | 'danger';
  /** Adds an Undo button. If it rejects, its message is shown. */
  undo?: () => unknown;
}
type Message = ToastOptions & { id: number; text: string };

const MOST_SHOWN = 3;
let lastId = 0;
let show: ((message: Message) => void) | undefined;

export function toast(text: string, options: ToastOptions = {}): void {
  show?.({ ...options, text, id: ++lastId });
}

export function toastError(error: unknown): void {
  toast(error instanceof Error ? error.message : String(error), { tone: 'danger' });
}

export function Toaster(): ReactNode {
  const [messages, setMessages] = useState<Message[]>([]);
  useEffect(() => {
    show = (message) => setMessages((shown) => [...shown, message].slice(-MOST_SHOWN));
  }, []);

  return (
    <Toast.Provider>
      {messages.map(({ id, text, tone, undo }) => (
        <Toast.Root
          key={id}
          duration={undo || tone === 'danger' ? 12_000 : 4000}
          onOpenChange={() => setMessages((shown) => shown.filter((message) => message.id !== id))}
          className="popover pointer-events-auto flex items-center gap-2.5 py-2 pr-2 pl-3"
        >
          {tone === 'danger' ? (
            <CircleAlert size={16} className="text-danger" />
          ) : (
            <CircleCheck size={16} className="text-success" />
          )}
          <Toast.Description className="min-w-0 flex-1 wrap-anywhere">{text}</Toast.Description>
          {undo && (
            <Toast.Action asChild altText="Press F8 to reach Undo">
              <Button size="sm" onClick={() => Promise.resolve().then(undo).catch(toastError)}>
                Undo
              </Button>
            </Toast.Action>
          )}
          <Toast.Close asChild>
            <Button variant="ghost" size="icon" icon={X} aria-label="Dismiss" />
          </Toast.Close>
        </Toast.Root>
      ))}
      <Toast.Viewport className="pointer-events-none fixed right-0 bottom-0 z-60 grid w-full max-w-sm gap-2 p-4 outline-none" />
    </Toast.Provider>
  );
}
