import { Circle, CircleCheck, CircleQuestionMark } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { projectPath } from '@/app/_ui/paths';
import type { Step } from './steps';

const LOOKS = {
  done: { icon: CircleCheck, label: 'Done', text: 'text-success', fill: 'bg-success' },
  todo: { icon: Circle, label: 'To do', text: 'text-warning', fill: 'bg-hover' },
  unknown: { icon: CircleQuestionMark, label: 'Unknown', text: 'text-muted', fill: 'bg-hover' },
};

const OPEN_PACKAGES = { status: 'blocked,no-equivalent,pending' };

export function Checklist({ slug, steps }: { slug: string; steps: Step[] }): ReactNode {
  const done = steps.filter(({ state }) => state === 'done').length;
  const bar = (
    <div aria-hidden className="flex w-40 gap-0.5">
      {steps.map(({ title }, index) => (
        <div key={title} className={`h-1.5 flex-1 rounded-full ${LOOKS[index < done ? 'done' : 'todo'].fill}`} />
      ))}
    </div>
  );
  return (
    <Card
      flush
      title={done === steps.length ? 'Ready for expo prebuild' : `${done} of ${steps.length} steps done`}
      actions={bar}
    >
      <ol aria-label="Steps to expo prebuild" className="grid gap-px bg-line md:grid-cols-3">
        {steps.map(({ title, state, summary, section }) => {
          const { icon: Icon, label, text } = LOOKS[state];
          const href =
            section === 'packages'
              ? projectPath(slug, 'packages', state === 'todo' ? OPEN_PACKAGES : {})
              : `#${section}`;
          return (
            <li key={title} className="bg-surface">
              <Link
                prefetch={false}
                href={href}
                className="flex h-full gap-2.5 px-4 py-3 -outline-offset-2 hover:bg-subtle"
              >
                <Icon
                  size={16}
                  role="img"
                  aria-hidden={false}
                  aria-label={label}
                  className={`mt-0.5 shrink-0 ${text}`}
                />
                <span className="min-w-0">
                  <span className="block font-medium">{title}</span>
                  <span className="block text-xs leading-5 wrap-anywhere text-muted">{summary}</span>
                </span>
              </Link>
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
