import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Command } from 'commander';
import { dashboardFrom, postToDashboard } from '@/cli/dashboard-client';
import { withLabelOptions } from '@/cli/label-options';
import { InputError, messageOf } from '@/lib/input/input-error';
import type { Stored } from '@/lib/reports/api-schema';
import { describeBuild } from '@/lib/reports/describe-build';
import { jobContext } from '@/lib/reports/job-context';
import { inJob, labelBuild, readLabels } from '@/lib/reports/labels';
import { MAX_BUILDS, TOO_MANY } from '@/lib/reports/limits';
import { readReportStream } from '@/lib/reports/read-report';
import type { Build, Report } from '@/lib/reports/schema';

interface Options {
  dryRun?: boolean;
  json?: boolean;
}

const LISTED = 20;
const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'No such file',
  EISDIR: 'It is a folder',
  EACCES: 'Permission denied',
};

export function register(program: Command): void {
  const command = program
    .command('upload')
    .description('Send bundle timings to the dashboard. Only the figures leave this machine')
    .argument(
      '<file...>',
      'reports from measure, Expo CLI logs, hyperfine or source-map-explorer JSON, CSV; - for stdin',
    )
    .option('--dry-run', 'show what was understood, and send nothing')
    .option('--json', 'print the builds as JSON');
  withLabelOptions(command)
    .addHelpText(
      'after',
      '\nSHIMBOARD_URL, SHIMBOARD_PROJECT and SHIMBOARD_TOKEN say where to upload.\n\nExample:\n  shimboard upload export.log --dry-run',
    )
    .action(upload);
}

async function upload(files: string[], options: Options): Promise<void> {
  const labels = readLabels(options);
  const read: Build[][] = [];
  for (const file of new Set(files)) read.push(await readFile(file));
  if (!options.dryRun) dashboardFrom();
  const job = await jobContext(process.cwd(), process.env, labels.commit);
  const builds = read.flat().map((build) => labelBuild(inJob(build, job), labels));
  if (builds.length > MAX_BUILDS) throw new InputError(TOO_MANY);
  const report: Report = { formatVersion: 1, builds };

  // One request for all the files, so that either all are stored or none is.
  const name = files.map((file) => basename(file)).join(', ');
  const posted = options.dryRun
    ? null
    : await postToDashboard<Stored>('reports', gzipSync(JSON.stringify(report)), {
        query: { name: name.slice(0, 200) },
        contentType: 'application/gzip',
      });
  if (options.json) return console.log(JSON.stringify({ ...report, ...(posted && { upload: posted.body }) }, null, 2));
  for (const build of builds.slice(0, LISTED)) console.log(describeBuild(build));
  if (builds.length > LISTED) console.log(`and ${builds.length - LISTED} more`);
  if (!posted) return console.error('Nothing was sent.');
  const { stored, duplicates } = posted.body;
  console.log(
    `Stored ${stored} ${stored === 1 ? 'build' : 'builds'}${duplicates ? `, ${duplicates} already there` : ''}: ${posted.projectUrl}/builds`,
  );
}

async function readFile(file: string): Promise<Build[]> {
  try {
    const stream = file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 2 ** 20 });
    return await readReportStream(stream, (warning) => console.error(`warning: ${file}: ${warning}.`));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code && !(error instanceof InputError)) throw error;
    throw new InputError(`${file}: ${(code && FILE_FAULTS[code]) ?? messageOf(error)}`);
  }
}
