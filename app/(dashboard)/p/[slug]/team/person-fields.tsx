import type { ReactNode } from 'react';
import { Field, Input } from '@/app/_ui/field';
import type { Person } from '@/lib/team/engineer';

export function personIn(form: FormData): Person {
  const value = (control: string): string => String(form.get(control)).trim();
  return { name: value('name'), email: value('email'), handle: value('handle') };
}

export function PersonFields({ person, required }: { person?: Person; required: boolean }): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-3">
      <Field label="Name" className="col-span-2">
        <Input name="name" required={required} maxLength={100} autoComplete="off" defaultValue={person?.name} />
      </Field>
      <Field label="Email" hint="Optional. Matches their account and commits.">
        <Input name="email" inputMode="email" autoComplete="off" defaultValue={person?.email ?? ''} />
      </Field>
      <Field label="Handle" hint="Optional. Their @name in CODEOWNERS.">
        <Input name="handle" autoComplete="off" defaultValue={person?.handle ?? ''} />
      </Field>
    </div>
  );
}
