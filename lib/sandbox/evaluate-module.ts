import { isRecord } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import type { Failure } from './failure';
import { mounted } from './mount';
import { Sandbox, type SandboxOptions } from './sandbox';
import { isPackageName } from './unknown';

export type Evaluation = { value: unknown; unavailable: string[] } | { failure: Failure };

const SCRIPT = `
passThrough = (_, [first]) =>
  isObject(first) && ['expo', 'slug', 'plugins'].some((key) => key in first) ? first : undefined;
operations.evaluate = async (file, args) => {
  const exported = await loadConfigModule(file);
  const value = typeof exported === 'function' && !isUnknown(exported) ? await exported(...args) : exported;
  return { value: plain(value), unavailable: [...notes.unavailable] };
};`;

/**
 * A config module's export as JSON, called with `args` if it is a function and then awaited. A function in it becomes
 * `{$function: name}`, a RegExp `{$regexp, flags}`, and a value from an installed package `{$unknown: name}`.
 * A package's function that is given an Expo config returns it as it is.
 */
export function evaluateModule(
  view: RepoView,
  file: string,
  { args = [], ...options }: Omit<SandboxOptions, 'script'> & { args?: unknown[] },
): Evaluation {
  const sandbox = new Sandbox(view, { ...options, script: SCRIPT });
  try {
    const answer = sandbox.load('evaluate', mounted(file), args);
    if ('failure' in answer) return { failure: { file, ...answer.failure } };
    const { value, unavailable } = isRecord(answer.value) ? answer.value : {};
    return { value, unavailable: Array.isArray(unavailable) ? unavailable.filter(isPackageName) : [] };
  } finally {
    sandbox.dispose();
  }
}
