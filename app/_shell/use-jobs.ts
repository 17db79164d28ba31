import { useRouter } from 'next/navigation';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { api, type ApiError } from '@/app/_ui/api';
import type { Job, Jobs } from '@/lib/store/jobs';

const BUSY_POLL_MS = 700;
const IDLE_POLL_MS = 5000;
/** A backfill redraws the page once for each tenth of the commits. */
const BACKFILL_STEPS = 10;
const SCAN_REQUESTED = 'shimboard:scan-requested';

/** Why the page can no longer follow the worker. */
export type Lapse = 'offline' | 'signed-out' | 'deleted';

export function isActive(job: Job | null): job is Job {
  return job?.state === 'queued' || job?.state === 'running';
}

export async function requestScan(slug: string): Promise<void> {
  await api('POST', `/api/v1/projects/${slug}/rescan`);
  document.dispatchEvent(new Event(SCAN_REQUESTED));
}

/** Changes whenever the pages would show something new. */
function dataVersion({ scannedAt, reportedAt, scan, history }: Jobs): string {
  const step = isActive(history) && history.total > 0 && Math.floor((BACKFILL_STEPS * history.done) / history.total);
  return [scannedAt, reportedAt, scan?.finishedAt, history?.finishedAt, step].join();
}

/** Follows the worker, and refreshes the page when it, or an upload, has stored something. */
export function useJobs(slug: string, initial: Jobs): { jobs: Jobs; lapse: Lapse | null } {
  const router = useRouter();
  const [jobs, setJobs] = useState(initial);
  const [lapse, setLapse] = useState<Lapse | null>(null);
  const shown = useRef(dataVersion(initial));
  const busy = isActive(jobs.scan) || isActive(jobs.history);

  const poll = useEffectEvent(async () => {
    const latest = await api<Jobs>('GET', `/api/v1/projects/${slug}/jobs`).catch(({ status }: ApiError) =>
      setLapse(status === 401 ? 'signed-out' : status === 404 ? 'deleted' : 'offline'),
    );
    if (!latest) return;
    setLapse(null);
    setJobs(latest);
    if (dataVersion(latest) !== shown.current) router.refresh();
    shown.current = dataVersion(latest);
  });

  useEffect(() => {
    let waiting = false;
    const check = async (): Promise<void> => {
      if (waiting || document.hidden) return;
      waiting = true;
      await poll();
      waiting = false;
    };
    const timer = setInterval(check, busy && !lapse ? BUSY_POLL_MS : IDLE_POLL_MS);
    const events = ['visibilitychange', SCAN_REQUESTED];
    for (const event of events) document.addEventListener(event, check);
    return () => {
      clearInterval(timer);
      for (const event of events) document.removeEventListener(event, check);
    };
  }, [busy, lapse]);

  return { jobs, lapse };
}
