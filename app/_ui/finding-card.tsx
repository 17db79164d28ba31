import type { ReactNode } from 'react';
import type { Finding } from '@/lib/status/finding';
import { CodeBlock, Prose } from './code-block';
import { groupFindings } from './group-findings';
import { SeverityIcon } from './severity';
import { SourceLink } from './source-link';
import type { RepoLink } from './web-links';

const MOST_PLACES = 12;

/** A fix of one line that ends as a sentence does is advice; any other is something to paste. */
function isAdvice(fix: string): boolean {
  return !fix.includes('\n') && /^[A-Z].*\.$/.test(fix);
}

function Fix({ fix }: { fix: string }): ReactNode {
  if (!isAdvice(fix)) return <CodeBlock code={fix} label="fix" />;
  return (
    <p className="text-muted">
      <span className="font-medium text-fg">Fix:</span> <Prose text={fix} />
    </p>
  );
}

function FoldedFix({ fix }: { fix: string }): ReactNode {
  return (
    <details className="open:*:first:mb-1.5">
      <summary className="w-fit rounded-sm text-xs text-muted hover:text-fg">What to do</summary>
      <Fix fix={fix} />
    </details>
  );
}

interface Display {
  repo: RepoLink;
  /** Keeps the fixes of mere notes a click away, so that errors and warnings stand out. */
  foldNotes?: boolean;
}

function FindingCard({ group, repo, foldNotes }: Display & { group: Finding[] }): ReactNode {
  const { severity, message, code, fix } = group[0]!;
  return (
    <li className="flex gap-2.5 px-4 py-3">
      <SeverityIcon severity={severity} className="mt-[3px]" />
      <div className="min-w-0 flex-1 space-y-1 wrap-anywhere">
        <p>
          <Prose text={message} />
        </p>
        <p className="flex flex-wrap items-baseline gap-x-3 text-xs leading-6 text-muted">
          {group
            .slice(0, MOST_PLACES)
            .map(({ file, line }, index) => file && <SourceLink key={index} repo={repo} file={file} line={line} />)}
          {group.length > MOST_PLACES && <span>and {group.length - MOST_PLACES} more</span>}
          <span>{code}</span>
        </p>
        {fix && (foldNotes && severity === 'info' ? <FoldedFix fix={fix} /> : <Fix fix={fix} />)}
      </div>
    </li>
  );
}

/** Goes in a flush card. */
export function FindingList({ findings, ...display }: Display & { findings: readonly Finding[] }): ReactNode {
  return (
    <ul className="divide-y">
      {groupFindings(findings).map((group, index) => (
        <FindingCard key={index} group={group} {...display} />
      ))}
    </ul>
  );
}
