import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/app/_ui/button';
import { Prose } from '@/app/_ui/code-block';
import { formatNumber } from '@/app/_ui/format';
import { Notice } from '@/app/_ui/severity';
import { describeBuild } from '@/lib/reports/describe-build';
import type { Build } from '@/lib/reports/schema';

/** A file that has neither builds nor a refusal is still being read. */
export interface Picked {
  key: string;
  name: string;
  builds?: Build[];
  warnings?: string[];
  refusal?: string;
}

const LISTED = 5;

export function UploadPreview({ picked, onRemove }: { picked: Picked[]; onRemove(key: string): void }): ReactNode {
  if (picked.length === 0) return null;
  return (
    <ul aria-label="What was understood" aria-live="polite" className="divide-y rounded-lg border">
      {picked.map(({ key, name, builds, warnings, refusal }) => (
        <li key={key} className="flex items-start gap-2 py-2 pr-2 pl-3">
          <div className="min-w-0 flex-1 wrap-anywhere text-muted">
            <p className="font-medium text-fg">{name}</p>
            {!builds && !refusal && <p>Reading…</p>}
            {refusal && (
              <div className="text-danger">
                <Prose text={`${refusal}. Remove this file to go on.`} />
              </div>
            )}
            {warnings?.map((warning) => (
              <Notice key={warning} severity="warning">
                {warning}.
              </Notice>
            ))}
            {builds?.slice(0, LISTED).map((build, index) => (
              <p key={index}>{describeBuild(build)}</p>
            ))}
            {builds && builds.length > LISTED && <p>and {formatNumber(builds.length - LISTED)} more</p>}
          </div>
          <Button variant="ghost" size="icon" icon={X} aria-label={`Remove ${name}`} onClick={() => onRemove(key)} />
        </li>
      ))}
    </ul>
  );
}
