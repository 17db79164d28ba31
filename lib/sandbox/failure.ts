import { isPackageName } from './unknown';

export type StopReason = 'time' | 'memory' | 'stack' | 'network' | 'process' | 'outside' | 'write';

/** Why a config gave no answer. The message quotes nothing from the config. */
export interface Failure {
  kind: StopReason | 'error' | 'missing-package' | 'not-exported';
  message: string;
  /** For `not-exported`: what it requires. */
  specifier?: string;
  file?: string;
  line?: number;
}

const STOP_MESSAGES: Record<StopReason, string> = {
  time: 'it ran too long',
  memory: 'it used too much memory',
  stack: 'it recursed too deeply',
  network: 'it reached for the network',
  process: 'it reached for another process',
  outside: 'it reached for a file outside the repository',
  write: 'it tried to change files',
};

export function isStopReason(value: unknown): value is StopReason {
  return typeof value === 'string' && Object.hasOwn(STOP_MESSAGES, value);
}

export function stoppedFor(reason: StopReason): Failure {
  return { kind: reason, message: STOP_MESSAGES[reason] };
}

/** What the guest tells of an exception. */
export interface Thrown {
  name?: unknown;
  code?: unknown;
  limit?: unknown;
  source?: unknown;
}

const ERROR_MESSAGES = new Map<unknown, string>([
  ['MODULE_NOT_FOUND', 'a module that it requires is missing'],
  ['ENOENT', 'a file that it reads is missing'],
  ['UNSETTLED', 'its promise never settles'],
  ['SyntaxError', 'it has a syntax error'],
  ['TypeError', 'it threw a TypeError'],
  ['ReferenceError', 'it uses a name that is not defined'],
]);

const MODULE_PATH = /^[\w./-]{1,120}$/;

export function failureOf({ name, code, limit, source }: Thrown): Failure {
  if (isStopReason(limit)) return stoppedFor(limit);
  if (code === 'UNDECIDED') {
    return {
      kind: 'error',
      message: `a condition in it depends on ${isPackageName(source) ? source : 'a package'}, which is not run`,
    };
  }
  if (code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' && typeof source === 'string' && MODULE_PATH.test(source)) {
    return {
      kind: 'not-exported',
      message: `it requires ${source}, which its package does not export`,
      specifier: source,
    };
  }
  if (name === 'MissingPackage') return { kind: 'missing-package', message: 'a package that it needs is missing' };
  return { kind: 'error', message: ERROR_MESSAGES.get(code) ?? ERROR_MESSAGES.get(name) ?? 'it threw an error' };
}
