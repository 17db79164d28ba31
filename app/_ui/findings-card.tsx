import type { ReactNode } from 'react';
import type { Finding } from '@/lib/status/finding';
import { bySeverity } from './by-severity';
import { Card } from './card';
import { FindingList } from './finding-card';
import { groupFindings } from './group-findings';
import { Pagination } from './pagination';
import { pageOf, type SearchParams } from './query';
import type { RepoLink } from './web-links';

const PAGE_SIZE = 8;

interface FindingsCardProps {
  title: string;
  findings: readonly Finding[];
  repo: RepoLink;
  page: SearchParams[string];
  hrefFor: (page: number) => string;
}

export function FindingsCard({ title, findings, repo, page, hrefFor }: FindingsCardProps): ReactNode {
  if (findings.length === 0) return null;
  const { items, ...paging } = pageOf(groupFindings(bySeverity(findings)), page, PAGE_SIZE);
  return (
    <Card id="findings" title={title} flush>
      <FindingList findings={items.flat()} repo={repo} foldNotes />
      <Pagination {...paging} label="Pages of findings" hrefFor={(to) => `${hrefFor(to)}#findings`} />
    </Card>
  );
}
