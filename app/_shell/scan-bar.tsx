'use client';
import { LoaderCircle, RefreshCw, Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/app/_ui/button';
import { Prose } from '@/app/_ui/code-block';
import { formatNumber } from '@/app/_ui/format';
import { Meter } from '@/app/_ui/meter';
import { Notice } from '@/app/_ui/severity';
import { Time } from '@/app/_ui/time';
import { useAction } from '@/app/_ui/use-action';
import type { Job, Jobs } from '@/lib/store/jobs';
import { isActive, requestScan, useJobs, type Lapse } from './use-jobs';

function JobProgress({ job }: { job: Job }): ReactNode {
  const { kind, state, phase, done, total } = job;
  const running = kind === 'history' ? 'Reading history' : phase || 'Scanning';
  return (
    <>
      <LoaderCircle size={13} className="animate-spin" />
      <span className="truncate text-fg first-letter:uppercase">
        {state === 'queued' ? `Waiting to ${kind === 'scan' ? 'scan' : 'read history'}` : running}
      </span>
      {state === 'running' && total > 0 && (
        <span aria-hidden className="flex items-center gap-2 whitespace-nowrap tabular-nums">
          {formatNumber(done)} of {formatNumber(total)}
          <Meter ratio={done / total} className="w-20 max-sm:hidden" />
        </span>
      )}
    </>
  );
}

function LapseNote({ lapse }: { lapse: Lapse }): ReactNode {
  return (
    <span className="flex items-center gap-2 font-medium text-warning">
      <Unplug size={13} />
      {{ offline: 'Not connected', 'signed-out': 'You are signed out', deleted: 'This project was deleted' }[lapse]}
      {lapse === 'signed-out' && (
        <Button size="sm" onClick={() => location.reload()}>
          Sign in again
        </Button>
      )}
    </span>
  );
}

function Failures({ jobs: { scan, history, scannedAt } }: { jobs: Jobs }): ReactNode {
  const failed = scan?.error ? scan : history;
  if (!failed?.error) return null;
  return (
    <div role="alert" className="mb-5">
      <Notice
        severity={failed === scan ? 'error' : 'warning'}
        title={failed === scan ? 'The last scan failed' : 'The history could not be read to its end'}
      >
        <p className="whitespace-pre-line">
          <Prose text={failed.error} />
        </p>
        {failed === scan && scannedAt && (
          <p className="mt-1 text-muted">
            Showing the last good scan (<Time date={scannedAt} relative />
            ).
          </p>
        )}
      </Notice>
    </div>
  );
}

interface ScanBarProps {
  slug: string;
  initial: Jobs;
  canRescan: boolean;
  /** What was scanned. */
  children: ReactNode;
}

export function ScanBar({ slug, initial, canRescan, children }: ScanBarProps): ReactNode {
  const { jobs, lapse } = useJobs(slug, initial);
  const { run, busy } = useAction();
  const active = [jobs.scan, jobs.history].find(isActive);
  return (
    <>
      <div className="mb-5 flex min-h-12 flex-wrap items-center justify-between gap-x-4 gap-y-1 border-b py-2 text-xs text-muted">
        <div className="flex min-w-0 flex-wrap items-center gap-x-3 gap-y-1">{children}</div>
        <div className="ml-auto flex min-w-0 items-center gap-2">
          <div role="status" className="flex min-w-0 items-center gap-2">
            {lapse ? <LapseNote lapse={lapse} /> : active && <JobProgress job={active} />}
          </div>
          {!active && jobs.scannedAt && (
            <span>
              Scanned <Time date={jobs.scannedAt} relative />
            </span>
          )}
          {canRescan && (
            <Button
              size="sm"
              icon={RefreshCw}
              disabled={busy || isActive(jobs.scan)}
              onClick={() => run(() => requestScan(slug))}
            >
              <span className="max-sm:sr-only">Rescan</span>
            </Button>
          )}
        </div>
      </div>
      <Failures jobs={jobs} />
    </>
  );
}
