import { median } from '@/lib/reports/statistics';

export interface Timing {
  ms: number;
  /** Before compression. */
  bytes: number;
}

/** Until the last byte, since pages are streamed. */
async function timeRequest(url: string): Promise<Timing> {
  const start = performance.now();
  const response = await fetch(url, { redirect: 'manual' });
  const { byteLength } = await response.arrayBuffer();
  if (response.status !== 200) throw new Error(`${url} answered ${response.status}`);
  return { ms: performance.now() - start, bytes: byteLength };
}

/**
 * The median time of each URL. They are asked for in turns, so that a busy moment on the machine hits all alike.
 * A round after which `counts` is false is thrown away, and is the last.
 */
export async function timeInTurns(
  urls: string[],
  rounds: number,
  counts = async (): Promise<boolean> => true,
): Promise<{ timings: Map<string, Timing>; rounds: number }> {
  const kept: Timing[][] = [];
  while (kept.length < rounds) {
    const round: Timing[] = [];
    for (const url of urls) round.push(await timeRequest(url));
    if (!(await counts())) break;
    kept.push(round);
  }
  if (kept.length === 0) throw new Error('No round could be completed.');
  const summary = (index: number): Timing => ({
    ms: median(kept.map((round) => round[index]!.ms)),
    bytes: Math.max(...kept.map((round) => round[index]!.bytes)),
  });
  return { timings: new Map(urls.map((url, index) => [url, summary(index)])), rounds: kept.length };
}
