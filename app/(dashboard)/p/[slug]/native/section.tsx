import Link from 'next/link';
import type { ReactNode } from 'react';
import { bySeverity } from '@/app/_ui/by-severity';
import { Card } from '@/app/_ui/card';
import { Prose } from '@/app/_ui/code-block';
import { FindingList } from '@/app/_ui/finding-card';
import { packagePath } from '@/app/_ui/paths';
import type { ShownStatus } from '@/app/_ui/status';
import type { RepoLink } from '@/app/_ui/web-links';
import type { NativeReport } from '@/lib/native/schema';
import type { Finding } from '@/lib/status/finding';
import type { Section } from './steps';

/** What every section of the page is drawn from. */
export interface NativeContext {
  slug: string;
  repo: RepoLink;
  report: NativeReport;
  findings: Finding[];
  /** Of the tracked packages, after decisions. */
  statuses: ReadonlyMap<string, ShownStatus>;
}

interface SectionProps {
  id: Section;
  title: string;
  description: string;
  context: NativeContext;
  /** Matches the codes of the findings to show under it. */
  codes?: RegExp;
  children: ReactNode;
}

export function SectionCard({ id, title, description, context, codes, children }: SectionProps): ReactNode {
  const findings = bySeverity(context.findings.filter(({ code }) => codes?.test(code)));
  return (
    <Card flush id={id} title={title} description={description} className="scroll-mt-16">
      <div className="divide-y [&_thead]:bg-subtle/60">
        {children}
        {findings.length > 0 && <FindingList findings={findings} repo={context.repo} />}
      </div>
    </Card>
  );
}

export function Remark({ text }: { text: string }): ReactNode {
  return (
    <p className="px-4 py-3 text-muted">
      <Prose text={text} />
    </p>
  );
}

/** Links to the package's page when it is tracked. */
export function PackageName({
  name,
  label = name,
  context,
}: {
  name: string;
  label?: string;
  context: NativeContext;
}): ReactNode {
  if (!context.statuses.has(name))
    return <span className="font-medium wrap-anywhere sm:whitespace-nowrap">{label}</span>;
  return (
    <Link
      prefetch={false}
      href={packagePath(context.slug, name)}
      className="font-medium wrap-anywhere sm:whitespace-nowrap hover:underline"
    >
      {label}
    </Link>
  );
}
