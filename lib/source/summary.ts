import type { RepoView } from '@/lib/repo/view';
import { dialectOf } from './parse';
import type { SourceReader } from './parse-job';
import { summarise } from './summarise';
import type { Summary } from './summary-types';

const UNREADABLE: Summary = {
  imports: [],
  unread: true,
  error: { message: 'its content is missing from this clone, or too large to read', line: 1 },
};

export const SUMMARY_READER = {
  name: 'summary',
  kind: (path: string): string => `summary.${dialectOf(path)}`,
  read: summarise,
} satisfies SourceReader;

export function summaryOf(view: RepoView, path: string): Summary {
  const read = (file: string): Summary =>
    view.derive(SUMMARY_READER.kind(file), file, (text) => summarise(file, text)) ?? UNREADABLE;
  return view.family('summary', read, { byValue: true })(path);
}
