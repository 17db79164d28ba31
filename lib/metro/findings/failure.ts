import { isStopReason, type Failure } from '@/lib/sandbox/failure';
import type { Finding } from '@/lib/status/finding';
import type { Project } from '../project';
import { unknown, type Outcome } from '../resolver/outcome';

/** @param subject What failed, to start a sentence. */
export function failureFinding(subject: string, { kind, message, file, line }: Failure): Finding {
  const wasStopped = isStopReason(kind);
  return {
    code: wasStopped ? 'config-stopped' : 'config-failed',
    severity: 'warning',
    message: `${subject} ${wasStopped ? 'was stopped' : 'could not be evaluated'}: ${message}. Imports that depend on it are unknown.`,
    ...(file && { file }),
    ...(line && { line }),
    fix: wasStopped
      ? 'Make the config finish quickly from the files of the repository alone. Put anything else behind a variable, which a scan leaves unset: if (process.env.LOCAL_SETUP) { ... }'
      : 'Check that the config loads in a fresh clone with no variables set, and that its resolver settings are written in the repository.',
  };
}

/** For a function of the config that failed when it was called. */
export function failedCall(project: Project, subject: string, failure: Failure): Outcome {
  project.report(failureFinding(subject, { file: project.setup.configFile ?? undefined, ...failure }));
  return unknown(`${subject} gave no answer: ${failure.message}`);
}
