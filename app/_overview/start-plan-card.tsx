import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card, Stat } from '@/app/_ui/card';
import { CodeBlock } from '@/app/_ui/code-block';
import { packagePath, projectPath } from '@/app/_ui/paths';
import { startPlanOf } from '@/lib/progress/start-plan';
import type { Status } from '@/lib/status/status';
import type { Project } from '@/lib/store/projects';
import { listPackages } from '@/lib/store/scans/packages';

const MOST_ROWS = 12;
/** The lists run across the card under the figures, so that a long one leaves no column empty. */
const COLUMNS = 'grid gap-x-6 lg:grid-cols-4';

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
  const rows = (title: string, items: { name: string; why?: string }[]): ReactNode =>
    items.length > 0 && (
      <section className="mt-4 border-t pt-3">
        <h3 className="text-xs text-muted">{title}</h3>
        <ul className={`mt-2 gap-y-2.5 wrap-anywhere sm:grid-cols-2 ${COLUMNS}`}>
          {items.slice(0, MOST_ROWS).map(({ name, why }) => (
            <li key={name}>
              {link(packagePath(slug, name), name)}
              {why && <span className="block text-xs text-muted">{why}</span>}
            </li>
          ))}
        </ul>
        {items.length > MOST_ROWS && (
          <p className="mt-2.5">{link(projectPath(slug, 'packages'), `and ${items.length - MOST_ROWS} more`)}</p>
        )}
      </section>
    );
  return (
    <Card
      id="plan"
      title="The plan"
      description="One command makes the Expo app, and changes none of your files."
      className="mt-4"
    >
      <div className={`grid-cols-2 gap-y-4 ${COLUMNS}`}>
        <Stat
          label="Can stay"
          value={canStay.length}
          hint={link(projectPath(slug, 'packages', { status: 'compatible' }), 'Installed as they are')}
        />
        <Stat label="Have a ready-made shim" value={ready.length} hint="Written for you" />
        <Stat label="Left to the team" value={work.length} hint="To try, replace or move" />
        <Stat
          label="Native settings to carry"
          value={settings}
          hint={link(projectPath(slug, 'native'), 'What prebuild would lose')}
        />
      </div>
      <CodeBlock code="shimboard init" label="command" className="mt-4" />
      {rows(
        'With a ready-made shim',
        ready.map((name) => ({ name })),
      )}
      {rows('Left to the team', work)}
    </Card>
  );
}
