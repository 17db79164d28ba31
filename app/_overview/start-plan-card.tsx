import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card, Stat } from '@/app/_ui/card';
import { CodeBlock } from '@/app/_ui/code-block';
import { packagePath, projectPath } from '@/app/_ui/paths';
import { startPlanOf } from '@/lib/progress/start-plan';
import type { Status } from '@/lib/status/status';
import type { Project } from '@/lib/store/projects';
import { listPackages } from '@/lib/store/scans/packages';

const MOST_ROWS = 8;

interface StartPlanCardProps {
  project: Project;
  /** With their statuses after decisions. */
  packages: { name: string; status: Status | 'ignored' }[];
  /** The native settings that are open. */
  settings: number;
}

export async function StartPlanCard({
  project: { id, slug },
  packages,
  settings,
}: StartPlanCardProps): Promise<ReactNode> {
  const statuses = new Map(packages.map(({ name, status }) => [name, status]));
  const { canStay, ready, work } = startPlanOf(await listPackages(id), statuses);
  const link = (href: string, text: string): ReactNode => (
    <Link href={href} className="link">
      {text}
    </Link>
  );
  const rows = (items: { name: string; why?: string }[]): ReactNode => (
    <ul className="mt-2 grid gap-1.5 wrap-anywhere">
      {items.slice(0, MOST_ROWS).map(({ name, why }) => (
        <li key={name}>
          {link(packagePath(slug, name), name)}
          {why && <span className="block text-xs text-muted">{why}</span>}
        </li>
      ))}
      {items.length > MOST_ROWS && (
        <li>{link(projectPath(slug, 'packages'), `and ${items.length - MOST_ROWS} more`)}</li>
      )}
    </ul>
  );
  return (
    <Card
      id="plan"
      title="The plan"
      description="One command makes the Expo app, and changes none of your files."
      className="mt-4"
    >
      <div className="grid gap-x-6 gap-y-4 sm:grid-cols-2 lg:grid-cols-4">
        <Stat
          label="Can stay"
          value={canStay.length}
          hint={link(projectPath(slug, 'packages', { status: 'compatible' }), 'Installed as they are')}
        />
        <div className="min-w-0">
          <Stat label="Have a ready-made shim" value={ready.length} hint="Written for you" />
          {ready.length > 0 && rows(ready.map((name) => ({ name })))}
        </div>
        <div className="min-w-0">
          <Stat label="Need real work" value={work.length} hint="Left to the team" />
          {work.length > 0 && rows(work)}
        </div>
        <Stat
          label="Native settings to carry"
          value={settings}
          hint={link(projectPath(slug, 'native'), 'What prebuild would lose')}
        />
      </div>
      <CodeBlock code="shimboard init" label="command" className="mt-4" />
    </Card>
  );
}
