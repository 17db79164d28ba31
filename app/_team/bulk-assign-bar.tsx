'use client';
import { CalendarDays, UserRound, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/app/_ui/button';
import { Field, Input } from '@/app/_ui/field';
import { counted } from '@/lib/input/wording';
import { DecisionDialog } from './decision-dialog';
import { EngineerMenu } from './engineer-menu';
import { PlanForm } from './plan-form';
import { useTeam, type Target } from './team-provider';

export function BulkAssignBar({ selected, onClear }: { selected: Target[]; onClear: () => void }): ReactNode {
  const { canEdit } = useTeam();
  if (selected.length === 0 || !canEdit) return null;
  return (
    <div
      role="group"
      aria-label="Selected packages"
      className="popover fixed inset-x-2 bottom-4 z-30! mx-auto flex w-fit flex-wrap items-center justify-center gap-1.5 p-2"
    >
      <span role="status" className="px-1 font-medium tabular-nums">
        {selected.length} selected
      </span>
      <EngineerMenu targets={selected} onSaved={onClear}>
        <Button size="sm" variant="primary" icon={UserRound}>
          Assign
        </Button>
      </EngineerMenu>
      <PlanForm
        title={`Due date of ${counted(selected.length, 'package')}`}
        trigger={
          <Button size="sm" icon={CalendarDays}>
            Due
          </Button>
        }
        targets={selected}
        fieldsOf={(value) => ({ dueDate: value('dueDate') })}
        onSaved={onClear}
      >
        <Field label="Due date" hint="Leave it empty to remove their due dates.">
          <Input type="date" name="dueDate" max="9999-12-31" />
        </Field>
      </PlanForm>
      <DecisionDialog targets={selected} onSaved={onClear} />
      <Button size="icon" variant="ghost" icon={X} aria-label="Clear selection" onClick={onClear} />
    </div>
  );
}
