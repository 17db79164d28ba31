'use client';
import { startTransition, useOptimistic, type ReactNode } from 'react';
import { ROLE_WORDS } from '@/app/_access/role-words';
import { api } from '@/app/_ui/api';
import { Select } from '@/app/_ui/field';
import { toast } from '@/app/_ui/toast';
import { useAction } from '@/app/_ui/use-action';
import { ROLES } from '@/lib/access/roles';
import type { Person } from '@/lib/access/schema';

export function RoleSelect({ person }: { person: Person }): ReactNode {
  const { run } = useAction();
  const [shown, show] = useOptimistic<string>(person.role);
  const change = (role: string): void =>
    startTransition(async () => {
      show(role);
      if (await run(() => api('PATCH', `/api/v1/people/${person.id}`, { role })))
        toast(`${person.name} now has the ${role} role.`);
    });
  return (
    <Select aria-label={`Role of ${person.name}`} value={shown} onChange={(event) => change(event.target.value)}>
      {ROLES.map((role) => (
        <option key={role} value={role}>
          {ROLE_WORDS[role].label}
        </option>
      ))}
    </Select>
  );
}
