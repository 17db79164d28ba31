import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Job {
  label: string;
  command: string[];
  cwd: string;
  env?: Record<string, string>;
  /** Runs before each timed run. */
  prepare?: () => void;
  /** Exit codes other than 0 that still mean it did its work. */
  accept?: number[];
}

export interface Timing {
  seconds: number;
  /** Of all its threads and child processes. Null, as is the memory, without GNU time. */
  cpuSeconds: number | null;
  /** Peak resident memory. */
  megabytes: number | null;
}

const hasGnuTime = spawnSync('/usr/bin/time', ['-f', '%M', 'true']).status === 0;

export function timeOnce({ label, command, cwd, env, prepare, accept = [] }: Job): Timing {
  prepare?.();
  const folder = mkdtempSync(join(tmpdir(), 'shimboard-time-'));
  const report = join(folder, 'memory');
  const [program, ...args] = hasGnuTime ? ['/usr/bin/time', '-f', '%M %U %S', '-o', report, ...command] : command;
  const started = performance.now();
  const { status, stderr } = spawnSync(program!, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - started) / 1000;
  const usage = hasGnuTime ? /(\d+) (\S+) (\S+)\s*$/.exec(readFileSync(report, 'utf8')) : null;
  const megabytes = usage && Number(usage[1]) / 1024;
  const cpuSeconds = usage && Number(usage[2]) + Number(usage[3]);
  rmSync(folder, { recursive: true });
  if (status !== 0 && !accept.includes(status ?? -1))
    throw new Error(`${label} exited with ${status}: ${stderr.toString().slice(-500)}`);
  return { seconds, cpuSeconds, megabytes };
}

/** Runs the jobs in turns, so that a busy spell slows them all alike. Gives the median time and the highest memory. */
export function timeInTurns(jobs: Job[], rounds: number): Timing[] {
  const runs = Array.from({ length: rounds }, () => jobs.map(timeOnce));
  return jobs.map(({ label }, index) => {
    const own = runs.map((round) => round[index]!).sort((a, b) => a.seconds - b.seconds);
    const megabytes = own[0]!.megabytes === null ? null : Math.max(...own.map((run) => run.megabytes!));
    const { seconds, cpuSeconds } = own[own.length >> 1]!;
    console.log(
      `${label.padEnd(34)} ${seconds.toFixed(2).padStart(7)} s ${cpuSeconds?.toFixed(2).padStart(7) ?? '      ?'} s of CPU ${megabytes?.toFixed(0).padStart(6) ?? '     ?'} MB`,
    );
    return { seconds, cpuSeconds, megabytes };
  });
}
