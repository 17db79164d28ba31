import type { ReactNode } from 'react';
import type { Finding } from '@/lib/status/finding';
import { CodeBlock, Prose } from './code-block';
import { SeverityIcon } from './severity';
import { SourceLink } from './source-link';
import type { RepoLink } from './web-links';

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

function FindingCard({ finding, repo, foldNotes }: Display & { finding: Finding }): ReactNode {
  const { severity, message, code, file, line, fix } = finding;
  return (
    <li className="flex gap-2.5 px-4 py-3">
      <SeverityIcon severity={severity} className="mt-[3px]" />
      <div className="min-w-0 flex-1 space-y-1.5 wrap-anywhere">
        <p>
          <Prose text={message} />
        </p>
        <p className="flex flex-wrap items-baseline gap-x-3 text-xs text-muted">
          {file && <SourceLink repo={repo} file={file} line={line} />}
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
      {findings.map((finding, index) => (
        <FindingCard key={index} finding={finding} {...display} />
      ))}
    </ul>
  );
}
