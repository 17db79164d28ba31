import { useAction } from '@/app/_ui/use-action';
import type { Person } from '@/lib/team/engineer';
import { addEngineers } from './team-api';
import { useTeam, type Target } from './team-provider';

/** An engineer's id, someone to add to the team first, or null to unassign. */
export type Choice = number | Partial<Person> | null;

export function useAssign(): {
  assign: (targets: Target[], choice: Choice, onSaved?: () => void) => void;
  busy: boolean;
} {
  const { slug, save } = useTeam();
  const { run, busy } = useAction();
  const idOf = async (choice: Choice): Promise<number | null> =>
    choice === null || typeof choice === 'number' ? choice : (await addEngineers(slug, [choice]))[0]!.id;
  const assign = (targets: Target[], choice: Choice, onSaved?: () => void): void =>
    void run(async () => {
      const assigneeId = await idOf(choice);
      if (await save(targets.map(({ name, version }) => ({ name, version, assigneeId })))) onSaved?.();
    });
  return { assign, busy };
}
