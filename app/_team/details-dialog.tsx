'use client';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/app/_ui/button';
import { Field, Input } from '@/app/_ui/field';
import type { Plan } from '@/lib/team/plan';
import { PlanForm } from './plan-form';

export function DetailsDialog({ name, plan }: { name: string; plan: Plan }): ReactNode {
  return (
    <PlanForm
      title={`Due date and tracker of ${name}`}
      trigger={
        <Button size="sm" variant="ghost" icon={Pencil} aria-label="Edit due date and tracker">
          Edit
        </Button>
      }
      targets={[{ name, version: plan.version }]}
      fieldsOf={(value) => {
        // Only what was edited is sent, so that a colleague's change to the other field stands.
        const edited = (['dueDate', 'trackerUrl'] as const).filter((field) => value(field) !== plan[field]);
        return Object.fromEntries(edited.map((field) => [field, value(field)]));
      }}
    >
      <Field label="Due date">
        <Input type="date" name="dueDate" max="9999-12-31" defaultValue={plan.dueDate ?? ''} />
      </Field>
      <Field label="Tracker link">
        <Input
          type="url"
          name="trackerUrl"
          pattern="[Hh][Tt][Tt][Pp][Ss]?://.+"
          title="A link that starts with http:// or https://"
          placeholder="https://"
          maxLength={500}
          defaultValue={plan.trackerUrl ?? ''}
        />
      </Field>
    </PlanForm>
  );
}
