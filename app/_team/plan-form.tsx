import { useState, type FormEvent, type ReactElement, type ReactNode } from 'react';
import { Button } from '@/app/_ui/button';
import { Dialog, DialogActions } from '@/app/_ui/dialog';
import { FormError } from '@/app/_ui/field';
import { useAction } from '@/app/_ui/use-action';
import type { PlanChange } from '@/lib/team/plan';
import { useTeam, type Target } from './team-provider';

interface PlanFormProps {
  title: string;
  description?: string;
  trigger: ReactElement;
  targets: Target[];
  /** Reads the form. An empty control gives null. */
  fieldsOf: (value: (control: string) => string | null) => Partial<PlanChange>;
  onSaved?: () => void;
  children: ReactNode;
}

/** A dialog whose form changes the same fields of each target. */
export function PlanForm(props: PlanFormProps): ReactNode {
  const { save } = useTeam();
  const { run, busy, error } = useAction({ inline: true });
  // The form is that of the moment it opened: a refresh behind it must not hide a conflict.
  const [opened, setOpened] = useState<PlanFormProps | null>(null);
  const { title, description, targets, fieldsOf, children } = opened ?? props;

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const fields = fieldsOf((control) => String(form.get(control) ?? '').trim() || null);
    void run(async () => {
      if (!(await save(targets.map(({ name, version }) => ({ ...fields, name, version }))))) return;
      setOpened(null);
      props.onSaved?.();
    });
  }

  return (
    <Dialog
      title={title}
      description={description}
      trigger={props.trigger}
      open={opened !== null}
      onOpenChange={(open) => setOpened(open && !busy ? props : null)}
    >
      <form onSubmit={submit}>
        <div className="grid gap-4">
          {children}
          <FormError>{error}</FormError>
        </div>
        <DialogActions>
          <Button type="submit" variant="primary" busy={busy}>
            Save
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
