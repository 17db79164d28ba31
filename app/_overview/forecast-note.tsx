import type { ReactNode } from 'react';
import { Dialog } from '@/app/_ui/dialog';
import { formatNumber } from '@/app/_ui/format';
import { counted } from '@/lib/input/wording';
import { MIN_ACTIVE_WEEKS, MIN_WEEKS, TRIALS, WINDOW_WEEKS, type Forecast } from '@/lib/progress/forecast';

const MONTH = new Intl.DateTimeFormat('en-US', { month: 'short', year: 'numeric', timeZone: 'UTC' });

function describeRange(earliest: number, latest: number | null): string {
  const from = MONTH.format(earliest);
  if (latest === null) return `${from} at the earliest`;
  const to = MONTH.format(latest);
  if (from === to) return `in ${to}`;
  return `${from.slice(-4) === to.slice(-4) ? from.slice(0, -5) : from} to ${to}`;
}

function Method(): ReactNode {
  const trigger = (
    <button type="button" className="link">
      Method
    </button>
  );
  return (
    <Dialog title="How the forecast works" trigger={trigger}>
      <div className="grid gap-3 text-muted">
        <p>
          It takes how far the number of packages and native jobs to go fell in each of the last {WINDOW_WEEKS[0]}{' '}
          weeks, or {WINDOW_WEEKS[1]} when those saw too little. New work and steps backwards count against the pace.
        </p>
        <p>
          It then plays out the rest {formatNumber(TRIALS)} times, drawing weeks at random from those. Eight in ten runs
          end inside the range, so an uneven pace makes it wider.
        </p>
        <p>
          There is no forecast with under {MIN_WEEKS} weeks of history, with progress in under {MIN_ACTIVE_WEEKS} weeks,
          or when the number to go is not falling. Every package and job weighs the same, and the hard ones often come
          last.
        </p>
      </div>
    </Dialog>
  );
}

export function ForecastNote({ forecast }: { forecast: Forecast }): ReactNode {
  if (forecast.kind === 'done') return null;
  return (
    <div className="md:text-right">
      {forecast.kind === 'range' ? (
        <p className="text-base font-medium">Likely done {describeRange(forecast.earliest, forecast.latest)}</p>
      ) : (
        <p className="font-medium text-muted">No forecast</p>
      )}
      <p className="mt-0.5 text-xs leading-5 text-muted">
        {forecast.kind === 'range'
          ? `80% range, at the pace of ${counted(forecast.finished, 'package or job', 'packages and jobs')} in the last ${forecast.weeks} weeks.`
          : forecast.reason}{' '}
        <Method />
      </p>
    </div>
  );
}
