import type { ReactNode } from 'react';
import { shortCommit } from './format';
import { commitUrl, fileUrl, type RepoLink } from './web-links';

function CodeLink({ href, children }: { href: string | null; children: ReactNode }): ReactNode {
  if (!href) return <code className="wrap-anywhere select-all">{children}</code>;
  return (
    <a href={href} target="_blank" rel="noreferrer" className="link font-mono text-xs wrap-anywhere">
      {children}
    </a>
  );
}

/** `file:line`, linked when the repository has a web page. */
export function SourceLink({ repo, file, line }: { repo: RepoLink; file: string; line?: number }): ReactNode {
  const nameStart = file.lastIndexOf('/') + 1;
  return (
    <CodeLink href={fileUrl(repo, file, line)}>
      {file.slice(0, nameStart)}
      <wbr />
      {file.slice(nameStart) + (line ? `:${line}` : '')}
    </CodeLink>
  );
}

export function CommitLink({ webUrl, commit }: { webUrl: string | null; commit: string }): ReactNode {
  return <CodeLink href={commitUrl(webUrl, commit)}>{shortCommit(commit)}</CodeLink>;
}
