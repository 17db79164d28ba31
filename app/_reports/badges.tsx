import { FlaskConical, GitBranch } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';

export function MadeUpBadge(): ReactNode {
  return (
    <Badge tone="warning" icon={FlaskConical}>
      Made up
    </Badge>
  );
}

export function BranchBadge({ branch }: { branch: string | null }): ReactNode {
  return (
    <Badge icon={GitBranch} title="Not the tracked branch, so it is not charted">
      <span className="max-w-32 truncate">{branch}</span>
    </Badge>
  );
}
