'use client';
import { UserRoundPlus } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import { NoHistoryNote } from '@/app/_team/no-history-note';
import { addEngineers } from '@/app/_team/team-api';
import { useTeam } from '@/app/_team/team-provider';
import { Button } from '@/app/_ui/button';
import { Dialog, DialogActions } from '@/app/_ui/dialog';
import { FormError } from '@/app/_ui/field';
import { toast } from '@/app/_ui/toast';
import { useAction } from '@/app/_ui/use-action';
import { counted } from '@/lib/input/wording';
import type { Person } from '@/lib/team/engineer';
import { AuthorList } from './author-list';
import { PersonFields, personIn } from './person-fields';

export function AddEngineersDialog({ first, fedByCi }: { first: boolean; fedByCi: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      title="Add engineers"
      description="They need no account to be assigned."
      trigger={
        <Button variant={first ? 'primary' : 'secondary'} icon={UserRoundPlus}>
          Add engineers
        </Button>
      }
      open={open}
      onOpenChange={setOpen}
    >
      <AddForm fedByCi={fedByCi} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

function AddForm({ fedByCi, onDone }: { fedByCi: boolean; onDone: () => void }): ReactNode {
  const { slug } = useTeam();
  const { run, busy, error } = useAction({ inline: true });
  const [picked, setPicked] = useState<Person[]>([]);

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const typed = personIn(new FormData(event.currentTarget));
    const people = Object.values(typed).some(Boolean) ? [typed, ...picked] : picked;
    if (!(await run(() => addEngineers(slug, people)))) return;
    toast(`Added ${people.length === 1 ? people[0]!.name : counted(people.length, 'engineer')}`);
    onDone();
  }

  return (
    <form onSubmit={submit}>
      <div className="grid grid-cols-1 gap-4">
        <PersonFields required={picked.length === 0} />
        {fedByCi ? (
          <NoHistoryNote slug={slug} lacks="git authors to pick from" />
        ) : (
          <AuthorList picked={picked} onChange={setPicked} />
        )}
        <FormError>{error}</FormError>
      </div>
      <DialogActions>
        <Button type="submit" variant="primary" busy={busy}>
          Add
        </Button>
      </DialogActions>
    </form>
  );
}
