import { counted } from '@/lib/input/wording';
import type { History, HistoryPoint } from '@/lib/scan/schema';
import { headlineOf } from '@/lib/status/headline';
import { STAGE_LABELS } from '@/lib/status/stage';
import type { Status } from '@/lib/status/status';
import { STATUS_COLORS } from './status-text';
import { colors, plain } from './terminal';

/** The commits that changed a status. */
export function historyText({ points, findings }: History): string {
  const [baseline, ...later] = points as [HistoryPoint, ...HistoryPoint[]];
  const heading = ({ date, commit, subject }: HistoryPoint): string =>
    `${colors.dim(date.slice(0, 10))} ${colors.bold(commit.slice(0, 10))} ${plain(subject)}`;
  const label = (status: Status | null): string => (status ? STATUS_COLORS[status](status) : 'not tracked');
  const last = later.at(-1) ?? baseline;
  const unreadable = points.filter((point) => point.unreadable);
  const lines = [
    heading(baseline),
    `  Baseline: ${counted(baseline.changes.length, 'package')} tracked`,
    ...later.flatMap((point, index) => {
      const stage =
        point.stage && point.stage !== points[index]?.stage ? [`  Stage: ${STAGE_LABELS[point.stage]}`] : [];
      const packages = point.changes.map(({ name, from, to }) => `  ${plain(name)}: ${label(from)} → ${label(to)}`);
      const changes = [...stage, ...packages, ...settingLines(point)];
      return changes.length === 0 ? [] : [heading(point), ...changes];
    }),
    '',
    ...findings.map(({ message }) => colors.yellow(message)),
    ...(unreadable[0]
      ? [
          colors.yellow(
            `${counted(unreadable.length, 'commit')} could not be read, first ${unreadable[0].commit.slice(0, 10)}: ${plain(unreadable[0].unreadable!)}`,
          ),
        ]
      : []),
    colors.bold(
      `${counted(points.length, 'commit')}. ${headlineOf(last.stage ?? 'under-way', last.counts, last.settings ?? null)}`,
    ),
  ];
  return `${lines.join('\n')}\n`;
}

function settingLines({ settingChanges = [] }: HistoryPoint): string[] {
  const carried = settingChanges.filter(({ from, to }) => from !== null && to === 'carried').length;
  const opened = settingChanges.filter(
    ({ from, to }) => (from === null || from === 'carried') && to !== null && to !== 'carried',
  ).length;
  const parts = [carried > 0 && `${carried} carried`, opened > 0 && `${opened} newly open`].filter(Boolean);
  return parts.length > 0 ? [`  Native settings: ${parts.join(', ')}`] : [];
}
