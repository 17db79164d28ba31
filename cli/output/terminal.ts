import { createColors } from 'picocolors';
import type { Progress } from '@/lib/scan/session';

export const colors = createColors(Boolean(process.env.FORCE_COLOR || (process.stdout.isTTY && !process.env.NO_COLOR)));

/** Text from a repository, without the control characters that a terminal would obey. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Runs `work` with a progress line on stderr, when that is a terminal. */
export async function withProgress<T>(work: (onProgress: (progress: Progress) => void) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return work(() => {});
  let shown = { phase: '', at: 0 };
  try {
    return await work(({ phase, done, total }) => {
      if (phase === shown.phase && Date.now() - shown.at < 100) return;
      shown = { phase, at: Date.now() };
      process.stderr.write(`\r\x1b[K${phase} (${done}/${total})`);
    });
  } finally {
    process.stderr.write('\r\x1b[K');
  }
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}
