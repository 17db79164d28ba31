'use client';
import type { ReactNode } from 'react';
import { Button } from '@/app/_ui/button';
import type { Target } from './team-provider';
import { useAssign, type Choice } from './use-assign';

interface AssignButtonProps extends Target {
  choice: Choice;
  label: string;
  /** The whole action, for a screen reader. It starts with `label`. */
  description: string;
}

export function AssignButton({ name, version, choice, label, description }: AssignButtonProps): ReactNode {
  const { assign, busy } = useAssign();
  return (
    <Button size="sm" busy={busy} aria-label={description} onClick={() => assign([{ name, version }], choice)}>
      {label}
    </Button>
  );
}
