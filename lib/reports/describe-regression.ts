import type { Regression } from './api-schema';
import { seriesName } from './traits';
import { formatDuration, formatPercent } from './units';

const NAMED = 5;

export function regressionTitle({ series, beforeMs, afterMs }: Regression): string {
  return `Bundle time rose ${formatPercent(afterMs / beforeMs - 1)} (${seriesName(series)})`;
}

export function regressionLines({ fromCommit, toCommit, date, beforeMs, afterMs, changes }: Regression): string[] {
  const range =
    fromCommit && toCommit ? `in ${fromCommit.slice(0, 7)}..${toCommit.slice(0, 7)}` : `around ${date.slice(0, 10)}`;
  const named = changes.slice(0, NAMED).map(({ name, to }) => `${name} (${to ?? 'no longer tracked'})`);
  return [
    `From ${formatDuration(beforeMs)} to ${formatDuration(afterMs)}, ${range}.`,
    named.length > 0
      ? `Status changed there: ${named.join(', ')}${changes.length > NAMED ? ' and more' : ''}.`
      : 'No status change is known there.',
  ];
}
