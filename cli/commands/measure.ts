import { mkdirSync, writeFileSync } from 'node:fs';
import { arch, availableParallelism, constants, platform, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { postToDashboard } from '@/cli/dashboard-client';
import { withLabelOptions } from '@/cli/label-options';
import { InputError, messageOf } from '@/lib/input/input-error';
import { describeBuild } from '@/lib/reports/describe-build';
import { jobContext } from '@/lib/reports/job-context';
import { inJob, labelBuild, readLabels } from '@/lib/reports/labels';
import { measuredBuilds, wallTimeBuild } from '@/lib/reports/measure/measured-builds';
import { runProbed, type Ending, type ProbedRun } from '@/lib/reports/measure/run-probed';
import type { Build, Labels, Report } from '@/lib/reports/schema';

interface Options {
  out?: string;
  upload?: boolean;
}

/** A dashboard that hangs must not hold up the team's job for long. */
const UPLOAD_TIMEOUT_MS = 20_000;

const say = (line: string) => console.error(`shimboard: ${line}`);

export function register(program: Command): void {
  const command = program
    .command('measure')
    .description('Run a bundling command unchanged, and record its time, size, cache hits and packages')
    .usage('[options] -- COMMAND...')
    .argument(
      '<command...>',
      'expo export, expo export:embed, react-native bundle, metro build, or a script that runs one',
    )
    .option('--out <file>', 'where to write the report (default: shimboard-report-<time>.json, unless it is uploaded)')
    .option('--upload', 'send the report to SHIMBOARD_URL; if that fails, it is kept in a file');
  withLabelOptions(command)
    .passThroughOptions()
    .addHelpText(
      'after',
      '\nExits as the command did.\n\nExample:\n  shimboard measure --upload -- npx expo export --platform ios',
    )
    .action(measure);
}

async function measure(command: [string, ...string[]], options: Options): Promise<void> {
  const labels = readLabels(options);
  if (!command[0]) throw new InputError('Name the command to measure, after --');
  const run = await runProbed(command, fileURLToPath(new URL('probe.cjs', import.meta.url)));
  if (run.fault)
    say(`could not run ${command[0]}: ${run.fault.code === 'ENOENT' ? 'command not found' : run.fault.message}`);
  else {
    try {
      const builds = await buildsOf(run, command, labels);
      for (const build of builds) say(describeBuild(build));
      await deliver({ formatVersion: 1, builds }, options);
    } catch (error) {
      say(`the measurement was lost: ${messageOf(error)}`);
    }
  }
  endAs(run);
}

async function buildsOf(run: ProbedRun, command: string[], labels: Labels): Promise<Build[]> {
  const job = await jobContext(process.cwd(), process.env, labels.commit);
  let builds: Build[] = [];
  try {
    builds = measuredBuilds(run, job.root);
    if (builds.length === 0) say('no Metro build was seen in this command, so only its wall time is recorded');
  } catch (error) {
    say(`the probe failed, so only wall time is recorded: ${messageOf(error).replace(/\s+/g, ' ').slice(0, 200)}`);
  }
  if (builds.length === 0) builds = [wallTimeBuild(run, command)];
  const runner = `${job.runner ?? `${platform()} ${arch()}`}, ${availableParallelism()} cores`;
  const measuredAt = new Date().toISOString();
  return builds.map((build) => ({ ...labelBuild(inJob(build, { ...job, runner }), labels), measuredAt }));
}

async function deliver(report: Report, { out, upload }: Options): Promise<void> {
  const json = `${JSON.stringify(report)}\n`;
  // Written first, so that a job that is cut off during the upload still has its file.
  const file = out || !upload ? keep(json, out) : null;
  if (!upload) return say(`wrote ${file}`);
  try {
    const { projectUrl } = await postToDashboard('reports', json, { timeoutMs: UPLOAD_TIMEOUT_MS });
    say(`uploaded to ${projectUrl}/builds`);
  } catch (error) {
    say(`not uploaded. ${messageOf(error)}`);
    say(`the report is kept. Send it later with: shimboard upload ${file ?? keep(json)}`);
  }
}

function keep(json: string, out?: string): string {
  const name = `shimboard-report-${Date.now()}.json`;
  const file = out || name;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, json);
    return file;
  } catch (error) {
    say(`could not write ${file}: ${messageOf(error)}`);
    writeFileSync(join(tmpdir(), name), json);
    return join(tmpdir(), name);
  }
}

/** With a shell's codes for a command that could not be started, and by the same signal for one that was killed. */
function endAs({ code, signal, fault }: Ending): void {
  if (fault) process.exitCode = fault.code === 'ENOENT' ? 127 : 126;
  else process.exitCode = code ?? 128 + constants.signals[signal!];
  if (signal && signal !== 'SIGUSR1') process.kill(process.pid, signal);
}
