import { Pencil } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type FormEvent, type ReactNode } from 'react';
import { teamRoute, toastReceipt } from '@/app/_team/team-api';
import { useTeam } from '@/app/_team/team-provider';
import { api, ApiError } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { Dialog, DialogActions } from '@/app/_ui/dialog';
import { FormError } from '@/app/_ui/field';
import { useAction } from '@/app/_ui/use-action';
import type { Engineer } from '@/lib/team/engineer';
import { PersonFields, personIn } from './person-fields';

export function EditEngineerDialog({ engineer }: { engineer: Engineer }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      title={`Edit ${engineer.name}`}
      trigger={<Button size="icon" variant="ghost" icon={Pencil} aria-label={`Edit ${engineer.name}`} />}
      open={open}
      onOpenChange={setOpen}
    >
      <EditForm engineer={engineer} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

function EditForm({ engineer, onDone }: { engineer: Engineer; onDone: () => void }): ReactNode {
  const { slug } = useTeam();
  const router = useRouter();
  const { run, busy, error } = useAction({ inline: true });
  const [seen, setSeen] = useState(engineer);
  const route = teamRoute(slug, `engineers/${engineer.id}`);

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const person = personIn(new FormData(event.currentTarget));
    void run(() =>
      api('PUT', route, { ...person, version: seen.version }).then(onDone, (cause: unknown) => {
        // After a conflict the form shows what the other person saved.
        if (cause instanceof ApiError && cause.problem.current) setSeen(cause.problem.current as Engineer);
        throw cause;
      }),
    );
  }

  async function remove(): Promise<void> {
    toastReceipt(slug, await api('DELETE', route), () => router.refresh());
    onDone();
  }

  return (
    <form onSubmit={submit}>
      <div className="grid gap-3">
        <PersonFields key={seen.version} person={seen} required />
        <FormError>{error}</FormError>
      </div>
      <DialogActions>
        <Button variant="danger" disabled={busy} className="-order-1 mr-auto" onClick={() => run(remove)}>
          Remove from team
        </Button>
        <Button type="submit" variant="primary" busy={busy}>
          Save
        </Button>
      </DialogActions>
    </form>
  );
}
