import clsx from 'clsx';
import { ArrowRight, Check, ChevronRight, CircleDashed, Minus, X, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { Prose } from '@/app/_ui/code-block';
import type { Step } from '@/lib/metro/schema';
import type { Explanation } from '@/lib/scan/schema';
import { platformNames } from './platform-names';

const MOST_SHOWN = 8;

const OUTCOMES: Record<Step['outcome'], { label: string; icon: LucideIcon; look: string }> = {
  won: { label: 'won', icon: Check, look: 'bg-fg text-surface' },
  rewrote: { label: 'rewrote it', icon: ArrowRight, look: 'bg-accent-soft text-accent' },
  missed: { label: 'no match', icon: X, look: 'bg-hover text-muted' },
  skipped: { label: 'skipped', icon: Minus, look: 'bg-hover text-muted' },
  'not-reached': { label: 'never reached', icon: CircleDashed, look: 'bg-warning-soft text-warning' },
};

function Steps({ steps }: { steps: Step[] }): ReactNode {
  return (
    <ol className="px-4 pt-1 pb-4">
      {steps.map(({ outcome, title, detail }, index) => {
        const { label, icon: Icon, look } = OUTCOMES[outcome];
        return (
          <li key={index} className="timeline-item">
            <Icon size={20} className={clsx('rounded-full p-1', look)} />
            <div className="min-w-0 wrap-anywhere">
              <p>
                <span className="mr-1 font-medium">
                  <Prose text={title} />
                </span>{' '}
                <span className="text-xs text-muted">{label}</span>
              </p>
              <p className="text-muted">
                <Prose text={detail} />
              </p>
            </div>
          </li>
        );
      })}
    </ol>
  );
}

export function ResolutionCard({
  explanations,
  expanded,
}: {
  explanations: Explanation[];
  expanded: boolean;
}): ReactNode {
  if (explanations.length === 0) return null;
  return (
    <Card
      title="How Metro resolves it"
      description="What it tries, in order. Imports that go the same way are shown once."
      flush
    >
      <div className="divide-y">
        {explanations.slice(0, MOST_SHOWN).map(({ file, line, specifier, platforms, steps }, index) => (
          <details key={index} open={expanded && index === 0} className="group">
            <summary className="flex gap-3 px-4 py-2.5 -outline-offset-2 hover:bg-subtle/60">
              <ChevronRight size={20} className="p-[3px] text-muted group-open:rotate-90" />
              <span className="min-w-0 wrap-anywhere text-muted">
                <code className="text-fg">{specifier}</code> from <code className="text-fg">{`${file}:${line}`}</code>{' '}
                on {platformNames(platforms)}
              </span>
            </summary>
            <Steps steps={steps} />
          </details>
        ))}
        {explanations.length > MOST_SHOWN && (
          <p className="px-4 py-2.5 text-xs text-muted">
            <Prose text={`And ${explanations.length - MOST_SHOWN} more, which \`shimboard scan --json\` lists.`} />
          </p>
        )}
      </div>
    </Card>
  );
}
