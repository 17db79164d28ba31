'use client';
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Form } from '@/app/_access/form';
import { Button } from '@/app/_ui/button';
import { Dialog } from '@/app/_ui/dialog';

interface SecretDialogProps {
  title: string;
  submitLabel: string;
  /** Makes the secret from the form's fields, and returns how to show it. */
  create: (fields: Record<string, string>) => Promise<ReactNode>;
  children: ReactNode;
}

/** A form that gives way to the secret it made, which is forgotten when the dialog closes. */
export function SecretDialog({ title, submitLabel, create, children }: SecretDialogProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [secret, setSecret] = useState<ReactNode>(null);
  const toggle = (next: boolean): void => {
    setOpen(next);
    setSecret(null);
  };
  return (
    <Dialog
      title={title}
      wide={secret !== null}
      open={open}
      onOpenChange={toggle}
      trigger={<Button icon={Plus}>{title}</Button>}
    >
      {secret ? (
        <div className="grid gap-3">
          {secret}
          <Button variant="primary" className="justify-self-end" onClick={() => toggle(false)}>
            Done
          </Button>
        </div>
      ) : (
        <Form place="dialog" label={submitLabel} onSubmit={(fields) => create(fields).then(setSecret)}>
          {children}
        </Form>
      )}
    </Dialog>
  );
}
