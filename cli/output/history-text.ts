import { counted } from '@/lib/input/wording';
import type { History, HistoryPoint } from '@/lib/scan/schema';
import type { Status } from '@/lib/status/status';
import { progressText, STATUS_COLORS } from './status-text';
import { colors, plain } from './terminal';

/** The commits that changed a status. */
export function historyText({ points, findings }: History): string {
  const [baseline, ...later] = points as [HistoryPoint, ...HistoryPoint[]];
  const heading = ({ date, commit, subject }: HistoryPoint): string =>
    `${colors.dim(date.slice(0, 10))} ${colors.bold(commit.slice(0, 10))} ${plain(subject)}`;
  const label = (status: Status | null): string => (status ? STATUS_COLORS[status](status) : 'not tracked');
  const unreadable = points.filter((point) => point.unreadable);
  const lines = [
    heading(baseline),
    `  Baseline: ${counted(baseline.changes.length, 'package')} tracked`,
    ...later.flatMap((point) =>
      point.changes.length === 0
        ? []
        : [
            heading(point),
            ...point.changes.map(({ name, from, to }) => `  ${plain(name)}: ${label(from)} → ${label(to)}`),
          ],
    ),
    '',
    ...findings.map(({ message }) => colors.yellow(message)),
    ...(unreadable[0]
      ? [
          colors.yellow(
            `${counted(unreadable.length, 'commit')} could not be read, first ${unreadable[0].commit.slice(0, 10)}: ${plain(unreadable[0].unreadable!)}`,
          ),
        ]
      : []),
    colors.bold(`${counted(points.length, 'commit')}. ${progressText(points.at(-1)!.counts)}`),
  ];
  return `${lines.join('\n')}\n`;
}
