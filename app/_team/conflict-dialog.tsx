import type { ReactNode } from 'react';
import { Button } from '@/app/_ui/button';
import { Dialog, DialogActions } from '@/app/_ui/dialog';
import { counted } from '@/lib/input/wording';

export interface Conflict {
  name: string;
  version: number;
  change: string;
}

export type Resolution = 'theirs' | 'mine' | 'cancel';

export interface Dispute {
  conflicts: Conflict[];
  /** How many packages of the same request nobody else touched. */
  others: number;
  resolve: (resolution: Resolution) => void;
}

const LISTED = 5;

export function ConflictDialog({ conflicts, others, resolve }: Dispute): ReactNode {
  const rest = others > 0 ? ` Either choice also changes the ${counted(others, 'other package')}.` : '';
  return (
    <Dialog
      open
      onOpenChange={() => resolve('cancel')}
      title="Someone got there first"
      description={`Your change has not been saved.${rest}`}
    >
      <ul className="grid gap-1.5 rounded-lg border bg-subtle px-3 py-2.5 wrap-anywhere">
        {conflicts.slice(0, LISTED).map(({ name, change }) => (
          <li key={name}>{change}</li>
        ))}
        {conflicts.length > LISTED && <li className="text-muted">and {conflicts.length - LISTED} more</li>}
      </ul>
      <DialogActions>
        <Button variant="danger" onClick={() => resolve('mine')}>
          Overwrite
        </Button>
        <Button variant="primary" onClick={() => resolve('theirs')}>
          Keep theirs
        </Button>
      </DialogActions>
    </Dialog>
  );
}
