'use client';
import type { ReactNode } from 'react';
import { PlanForm } from '@/app/_team/plan-form';
import { useTeam, type Target } from '@/app/_team/team-provider';
import { Button } from '@/app/_ui/button';
import { Field, Textarea } from '@/app/_ui/field';
import { useAction } from '@/app/_ui/use-action';
import { MAX_REASON_LENGTH } from '@/lib/team/limits';

export function DropButton({ label, dropped, ...target }: Target & { label: string; dropped: boolean }): ReactNode {
  const { canEdit, save } = useTeam();
  const { run, busy } = useAction();
  if (!canEdit) return null;
  if (dropped) {
    return (
      <Button
        size="sm"
        variant="ghost"
        busy={busy}
        aria-label={`Restore ${label}`}
        onClick={() => run(() => save([{ ...target, decision: null }]))}
      >
        Restore
      </Button>
    );
  }
  return (
    <PlanForm
      title={`Drop ${label}`}
      description="It stops counting as work here. The check in CI and the writer read the repository alone, so for them list it in shimboard.config.json."
      trigger={
        <Button size="sm" variant="ghost" aria-label={`Drop ${label}`}>
          Drop
        </Button>
      }
      targets={[target]}
      fieldsOf={(value) => ({ decision: { status: 'ignore', reason: value('reason') ?? '', waitsFor: null } })}
    >
      <Field label="Because">
        <Textarea name="reason" required maxLength={MAX_REASON_LENGTH} />
      </Field>
    </PlanForm>
  );
}
