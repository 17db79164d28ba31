import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Finding } from '@/lib/status/finding';
import { CodeBlock, Prose } from './code-block';
import { groupFindings } from './group-findings';
import { SeverityIcon } from './severity';
import { SourceLink } from './source-link';
import type { RepoLink } from './web-links';

const MOST_PLACES = 12;
const HEADLINE = 'flex gap-2.5 px-4 py-2.5';

/** A fix of one line that ends as a sentence does is advice; any other is something to paste. */
function isAdvice(fix: string): boolean {
  return !fix.includes('\n') && /^[A-Z].*\.$/.test(fix);
}

function Fix({ fix }: { fix: string }): ReactNode {
  return (
    <>
      <p className="text-muted">
        <span className="font-medium text-fg">Fix:</span> {isAdvice(fix) && <Prose text={fix} />}
      </p>
      {!isAdvice(fix) && <CodeBlock code={fix} label="fix" />}
    </>
  );
}

interface Display {
  repo: RepoLink;
  /** Folds each mere note down to its message, so that errors and warnings stand out. */
  foldNotes?: boolean;
}

function FindingCard({ group, repo, foldNotes }: Display & { group: Finding[] }): ReactNode {
  const { severity, message, code, fix } = group[0]!;
  const headline = (
    <>
      <SeverityIcon severity={severity} className="mt-[3px]" />
      <span className="min-w-0 flex-1">
        <Prose text={message} />
      </span>
    </>
  );
  const details = (
    <div className="-mt-1.5 space-y-1 pr-4 pb-3 pl-10">
      <p className="flex flex-wrap items-baseline gap-x-3 text-xs leading-6 text-muted">
        {group
          .slice(0, MOST_PLACES)
          .map(({ file, line }, index) => file && <SourceLink key={index} repo={repo} file={file} line={line} />)}
        {group.length > MOST_PLACES && <span>and {group.length - MOST_PLACES} more</span>}
        <span>{code}</span>
      </p>
      {fix && <Fix fix={fix} />}
    </div>
  );
  return (
    <li className="wrap-anywhere">
      {foldNotes && severity === 'info' ? (
        <details className="group">
          <summary className={`${HEADLINE} -outline-offset-2 not-group-open:hover:bg-subtle`}>
            {headline}
            <ChevronDown size={14} className="mt-[3px] text-muted group-open:rotate-180" />
          </summary>
          {details}
        </details>
      ) : (
        <>
          <p className={HEADLINE}>{headline}</p>
          {details}
        </>
      )}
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
