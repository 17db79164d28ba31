import type { ReactNode } from 'react';
import { Swatch } from '@/app/_ui/chart-frame';
import { formatDate, formatNumber, shortCommit } from '@/app/_ui/format';
import { ChangeWords } from '@/app/_history/status-change';
import { STAGE_LABELS } from '@/lib/status/stage';
import type { ChartData, Measure } from './chart-data';
import { APP_NAMES, BANDS, seconds } from './chart-looks';
import { timingAt, type Stop } from './stops';

function Figure({ color, label, children }: { color: string; label: string; children: ReactNode }): ReactNode {
  return (
    <p className="flex items-center gap-1.5">
      <Swatch color={color} />
      <span className="mr-auto text-muted">{label}</span>
      <span className="tabular-nums">{children}</span>
    </p>
  );
}

export function StopCard({ stop, data, measure }: { stop: Stop; data: ChartData; measure: Measure }): ReactNode {
  const { point, commit, time } = stop;
  const state = point ?? data.points.findLast((earlier) => earlier.time <= time);
  const timings = data.bundles.flatMap((bundle) => {
    const timing = timingAt(bundle, time);
    return timing ? [{ ...timing, key: bundle.key, app: bundle.app }] : [];
  });
  return (
    <div className="divide-y text-xs *:px-3 *:py-2">
      <div>
        {point && <p className="mb-0.5 line-clamp-2 text-sm font-medium wrap-anywhere">{point.subject}</p>}
        <p className="text-muted">
          {[
            commit && shortCommit(commit),
            point?.author,
            formatDate(point?.date ?? time),
            point?.stage && STAGE_LABELS[point.stage],
          ]
            .filter(Boolean)
            .join(' · ')}
        </p>
      </div>
      {point?.rulesChanged && (
        <p className="text-muted">Shimboard’s rules changed here, so this step is not progress.</p>
      )}
      {point && point.changeCount > 0 && (
        <div className="grid gap-1.5">
          {point.changes.map((change) => (
            <p key={change.name} className="wrap-anywhere">
              <span className="block font-medium">{change.name}</span> <ChangeWords {...change} />
            </p>
          ))}
          {point.changeCount > point.changes.length && (
            <p className="text-muted">and {point.changeCount - point.changes.length} more</p>
          )}
        </div>
      )}
      {state && (
        <div className="grid grid-cols-2 gap-x-4 gap-y-1">
          {BANDS[measure].map((band, index) => (
            <Figure key={band.label} {...band}>
              {formatNumber(state[measure][index]!)}
            </Figure>
          ))}
        </div>
      )}
      {timings.length > 0 && (
        <div className="grid gap-1">
          {timings.map(({ key, app, median, low, high }) => (
            <Figure key={key} color={`var(--color-${app})`} label={`${APP_NAMES[app]} bundle`}>
              {seconds(median)} s
              {low < high && (
                <span className="text-muted">
                  {' '}
                  ({seconds(low)}–{seconds(high)})
                </span>
              )}
            </Figure>
          ))}
        </div>
      )}
    </div>
  );
}
