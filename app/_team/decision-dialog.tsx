'use client';
import { Scale } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '@/app/_ui/button';
import { Field, Select, Textarea } from '@/app/_ui/field';
import { DECISIONS, type Decision } from '@/lib/status/status';
import { MAX_REASON_LENGTH } from '@/lib/team/limits';
import { DECISION_LABELS } from '@/lib/team/phrases';
import type { DecisionInput } from '@/lib/team/plan';
import { countedWork, titleOf } from '@/lib/team/work-names';
import { PlanForm } from './plan-form';
import type { Target } from './team-provider';

interface DecisionProps {
  current?: DecisionInput | null;
  /** The packages that it could wait for. */
  others?: string[];
}

const HINTS: Record<Decision | '', string> = {
  '': 'The status is what the scan says.',
  blocked: 'Work cannot go on for now.',
  'no-equivalent': 'There is no way to do this under Expo.',
  compatible: 'It works under expo prebuild as it is, so it does not count towards progress.',
  pending: 'It needs work, whatever the scan says.',
  ignore: 'It is left out of the migration and of progress.',
};

export function DecisionDialog({
  targets,
  onSaved,
  ...fields
}: DecisionProps & { targets: Target[]; onSaved?: () => void }): ReactNode {
  return (
    <PlanForm
      title={`Decide on ${targets.length === 1 ? titleOf(targets[0]!.name) : countedWork(targets.map(({ name }) => name))}`}
      description="A decision stands in for the scan's status until the code makes the package shimmed or migrated."
      trigger={
        <Button size="sm" icon={Scale}>
          {fields.current ? 'Change decision' : 'Decide'}
        </Button>
      }
      targets={targets}
      onSaved={onSaved}
      fieldsOf={(value) => {
        const status = value('status') as Decision | null;
        return { decision: status && { status, reason: value('reason') ?? '', waitsFor: value('waitsFor') } };
      }}
    >
      <DecisionFields {...fields} />
    </PlanForm>
  );
}

function DecisionFields({ current, others = [] }: DecisionProps): ReactNode {
  const [status, setStatus] = useState<Decision | ''>(current?.status ?? 'blocked');
  const awaitable = current?.waitsFor ? [...new Set([current.waitsFor, ...others])] : others;
  return (
    <>
      <Field label="Decision" hint={HINTS[status]}>
        <Select name="status" value={status} onChange={(event) => setStatus(event.target.value as Decision | '')}>
          {DECISIONS.map((decision) => (
            <option key={decision} value={decision}>
              {DECISION_LABELS[decision]}
            </option>
          ))}
          <option value="">No decision</option>
        </Select>
      </Field>
      {status !== '' && (
        <Field label={status === 'blocked' ? 'Reason' : 'Reason (optional)'}>
          <Textarea
            name="reason"
            defaultValue={current?.reason}
            required={status === 'blocked'}
            maxLength={MAX_REASON_LENGTH}
          />
        </Field>
      )}
      {status === 'blocked' && awaitable.length > 0 && (
        <Field label="Waits for (optional)">
          <Select name="waitsFor" defaultValue={current?.waitsFor ?? ''}>
            <option value="">No package</option>
            {awaitable.map((name) => (
              <option key={name} value={name}>
                {titleOf(name)}
              </option>
            ))}
          </Select>
        </Field>
      )}
    </>
  );
}
