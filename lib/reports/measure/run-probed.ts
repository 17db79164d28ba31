import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { PROBE_FOLDER, type Observation } from '../probe/observation';
import { quietly } from '../probe/watch';

export interface Ending {
  code: number | null;
  signal: NodeJS.Signals | null;
  /** Why the command could not be started. */
  fault?: NodeJS.ErrnoException;
}

export interface ProbedRun extends Ending {
  wallMs: number;
  observations: Observation[];
}

/** A terminal sends its interrupt to the command too, so only one from elsewhere is passed on. */
const SIGNALS = ['SIGTERM', 'SIGHUP', 'SIGINT'] as const;

/** Runs a command on this process's own input and output, with the probe loaded into each Node process under it. */
export async function runProbed([program, ...args]: [string, ...string[]], probe: string): Promise<ProbedRun> {
  // A missing probe would stop every Node process, and with it the build.
  const folder = existsSync(probe) ? quietly(() => mkdtempSync(join(tmpdir(), 'shimboard-probe-'))) : undefined;
  const env = { ...process.env };
  if (folder) {
    env[PROBE_FOLDER] = folder;
    env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(probe)}`.trim();
  }
  const start = performance.now();
  const child = spawn(program, args, { stdio: 'inherit', env });
  const forward = (signal: NodeJS.Signals) => (signal === 'SIGINT' && process.stdin.isTTY) || child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  const ending = await new Promise<Ending>((resolve) => {
    child.on('error', (fault) => resolve({ code: null, signal: null, fault }));
    child.on('exit', (code, signal) => resolve({ code, signal }));
  });
  const wallMs = performance.now() - start;
  for (const signal of SIGNALS) process.off(signal, forward);
  return { ...ending, wallMs, observations: (folder && quietly(() => collect(folder))) || [] };
}

function collect(folder: string): Observation[] {
  const read = (name: string): Observation => JSON.parse(readFileSync(join(folder, name), 'utf8'));
  const observations = readdirSync(folder)
    .sort()
    .flatMap((name) => quietly(() => read(name)) ?? []);
  quietly(() => rmSync(folder, { recursive: true, force: true }));
  return observations;
}
