'use client';
import clsx from 'clsx';
import { useSyncExternalStore, type FormEvent, type ReactNode } from 'react';
import { Button } from '@/app/_ui/button';
import { DialogActions } from '@/app/_ui/dialog';
import { FormError } from '@/app/_ui/field';
import { useAction } from '@/app/_ui/use-action';

interface FormProps {
  /** The submit button's text. */
  label: string;
  /** Gets the fields by name. What it throws is shown in the form. */
  onSubmit: (fields: Record<string, string>, form: HTMLFormElement) => Promise<unknown>;
  place: 'page' | 'card' | 'dialog';
  danger?: boolean;
  children?: ReactNode;
}

const never = () => () => {};

export function Form({ label, onSubmit, place, danger, children }: FormProps): ReactNode {
  const { run, busy, error } = useAction({ inline: true });
  // Until scripts run, the browser would submit the form by itself, with a password in the address.
  const hydrated = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = event.currentTarget;
    void run(() => onSubmit(Object.fromEntries(new FormData(form)) as Record<string, string>, form));
  };
  const button = (
    <Button
      type="submit"
      variant={danger ? 'danger' : 'primary'}
      busy={busy}
      disabled={!hydrated}
      className={clsx(place === 'card' && 'justify-self-start')}
    >
      {label}
    </Button>
  );
  return (
    <form method="post" onSubmit={submit}>
      <div className="grid gap-4">
        {children}
        <FormError>{error}</FormError>
        {place !== 'dialog' && button}
      </div>
      {place === 'dialog' && <DialogActions>{button}</DialogActions>}
    </form>
  );
}
