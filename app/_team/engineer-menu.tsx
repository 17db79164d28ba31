import { Popover } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { EngineerList } from './engineer-list';
import type { Target } from './team-provider';
import { useAssign } from './use-assign';

interface EngineerMenuProps {
  targets: Target[];
  currentId?: number | null;
  onSaved?: () => void;
  children: ReactElement;
}

/** Opens the list of engineers from `children`, and assigns the targets to the one chosen. */
export function EngineerMenu({ targets, currentId, onSaved, children }: EngineerMenuProps): ReactNode {
  const { assign, busy } = useAssign();
  // The versions are those of the moment it opened: a refresh behind it must not hide a conflict.
  const [opened, setOpened] = useState<Target[] | null>(null);
  return (
    <Popover.Root open={opened !== null} onOpenChange={(open) => setOpened(open && !busy ? targets : null)}>
      <Popover.Trigger asChild aria-busy={busy} className="aria-busy:cursor-progress aria-busy:*:first:animate-pulse">
        {children}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label="Choose an owner"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className="popover w-72 outline-none"
        >
          <EngineerList
            currentId={currentId}
            packageName={targets.length === 1 ? targets[0]!.name : undefined}
            onChoose={(choice) => {
              if (opened) assign(opened, choice, onSaved);
              setOpened(null);
            }}
          />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
