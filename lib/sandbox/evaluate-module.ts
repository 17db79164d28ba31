import { isRecord } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import type { Failure } from './failure';
import { mounted } from './mount';
import { Sandbox, type SandboxOptions } from './sandbox';
import { isPackageName } from './unknown';

export type Evaluation = { value: unknown; unavailable: string[] } | { failure: Failure };

/**
 * A config module's export as JSON, called with `args` if it is a function and then awaited. A function in it becomes
 * `{$function: name}`, a RegExp `{$regexp, flags}`, and a value from an installed package `{$unknown: name}`.
 * A package's function that is given an Expo config returns it as it is.
 */
export function evaluateModule(
  view: RepoView,
  file: string,
  { args = [], ...options }: Omit<SandboxOptions, 'program'> & { args?: unknown[] },
): Evaluation {
  const sandbox = new Sandbox(view, { ...options, program: 'sandbox/guest/evaluate.entry.js' });
  try {
    const answer = sandbox.load('evaluate', mounted(file), args);
    if ('failure' in answer) return { failure: { file, ...answer.failure } };
    const { value, unavailable } = isRecord(answer.value) ? answer.value : {};
    return { value, unavailable: Array.isArray(unavailable) ? unavailable.filter(isPackageName) : [] };
  } finally {
    sandbox.dispose();
  }
}
