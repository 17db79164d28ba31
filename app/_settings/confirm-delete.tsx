'use client';
import { useState, type ReactNode } from 'react';
import { Form } from '@/app/_access/form';
import { api } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { Dialog } from '@/app/_ui/dialog';

interface ConfirmDeleteProps {
  verb: string;
  what: string;
  consequence: string;
  /** The route to call with DELETE. */
  path: string;
}

/** A row's button for something that cannot be undone. */
export function ConfirmDelete({ verb, what, consequence, path }: ConfirmDeleteProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      title={`${verb} ${what}?`}
      description={consequence}
      open={open}
      onOpenChange={setOpen}
      trigger={
        <Button variant="ghost" size="sm" aria-label={`${verb} ${what}`}>
          {verb}
        </Button>
      }
    >
      <Form place="dialog" danger label={verb} onSubmit={() => api('DELETE', path).then(() => setOpen(false))} />
    </Dialog>
  );
}
