import { useRouter } from 'next/navigation';
import { useState, useTransition } from 'react';
import { toast } from './toast';

export interface Action {
  /** Does the work, then refreshes the page's server data. Resolves to whether it succeeded. */
  run: (work: () => Promise<unknown>) => Promise<boolean>;
  busy: boolean;
  error: string | null;
}

/** A failure becomes a toast, unless `inline` says that the caller shows `error` itself. */
export function useAction({ inline = false } = {}): Action {
  const router = useRouter();
  const [working, setWorking] = useState(false);
  const [refreshing, startRefresh] = useTransition();
  const [error, setError] = useState<string | null>(null);

  async function run(work: () => Promise<unknown>): Promise<boolean> {
    setWorking(true);
    setError(null);
    try {
      await work();
      startRefresh(() => router.refresh());
      return true;
    } catch (cause) {
      const message = cause instanceof Error ? cause.message : String(cause);
      setError(message);
      if (!inline) toast(message, { tone: 'danger' });
      return false;
    } finally {
      setWorking(false);
    }
  }
  return { run, busy: working || refreshing, error };
}
