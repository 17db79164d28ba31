import { isStopReason, type Failure } from '@/lib/sandbox/failure';
import type { Finding } from '@/lib/status/finding';
import type { Project } from '../project';
import { unknown } from '../resolver/resolution';
import type { Resolution } from '../types';

/** @param subject What failed, to start a sentence. */
export function failureFinding(subject: string, failure: Failure): Finding {
  const { kind, message, file, line } = failure;
  if (failure.specifier) return internalsFinding(failure.specifier, failure);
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

function internalsFinding(specifier: string, { file, line }: Failure): Finding {
  const isExclusionList = /\/(?:exclusionList|blacklist)$/.test(specifier);
  const moved = specifier.replace('/src/', '/private/');
  return {
    code: isExclusionList ? 'exclusion-list-removed' : 'config-requires-internals',
    severity: 'error',
    message: `${specifier} cannot be required from Metro 0.83 on, so Metro fails to load this config.`,
    ...(file && { file }),
    ...(line && { line }),
    fix: isExclusionList
      ? '// blockList takes an array of regular expressions in every version. Replace the require with:\nconst exclusionList = (patterns = []) => [...patterns, /\\/__tests__\\/.*/];'
      : `// Metro now exports it from private/. Replace the require with:\n((loaded) => loaded.default ?? loaded)(require('${moved}'))`,
  };
}

/** For a function of the config that failed when it was called. */
export function failedCall(project: Project, subject: string, failure: Failure): Resolution {
  project.report(failureFinding(subject, { file: project.setup.configFile ?? undefined, ...failure }));
  return unknown(`${subject} gave no answer: ${failure.message}`);
}
