import { isRecord } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import { currentEngine } from './engine';
import { failureOf, isStopReason, stoppedFor, type Failure } from './failure';
import { hostServices, type Packages, type Service } from './host';
import { Machine } from './machine';
import { MOUNT, mounted } from './mount';
import { guestProgram } from './programs';

export interface SandboxOptions {
  /** The folder that the config's CLI runs in. */
  cwd: string;
  env?: Readonly<Record<string, string>>;
  packages?: Packages;
  /** A guest program, by its path under lib, such as `sandbox/guest/evaluate.entry.js`. It adds to `operations`. */
  program: string;
}

export type Answer = { value: unknown } | { failure: Failure };

const STACK_FRAME = new RegExp(`${MOUNT}/([^\\n]+?):(\\d+)`);

/** Runs a repository's configs with no way out but reading the repository. */
export class Sandbox {
  /** Functions that guest code reaches through `host(name, ...args)`. */
  readonly services: Map<string, Service>;
  private machine: Machine | undefined;
  private loading: [operation: string, args: unknown[]] | undefined;
  private lenient = false;
  private stoppedAt: unknown;

  constructor(
    private readonly view: RepoView,
    private readonly options: SandboxOptions,
  ) {
    this.services = hostServices(view, options.packages);
    this.services.set('stop', (reason, stack) => {
      this.stoppedAt ??= stack;
      this.machine?.stop(isStopReason(reason) ? reason : 'process');
    });
  }

  /** Starts a new runtime and awaits one of the program's operations. */
  load(operation: string, ...args: unknown[]): Answer {
    this.dispose();
    this.loading = [operation, args];
    const engine = currentEngine();
    if (!engine) return { failure: { kind: 'memory', message: 'other configs exhausted the sandbox' } };
    const { cwd, env = {}, program: entry } = this.options;
    const setup = JSON.stringify({ cwd: mounted(cwd), env, lenient: this.lenient });
    const program = `(function (rawHost, compile) { const setup = ${setup};\n${guestProgram(entry)}\nreturn guest.entry; })`;
    this.machine = new Machine(engine, program, (message) => this.serve(message));
    this.send('begin', [operation, args]);
    const answer = this.send('outcome', []);
    if (this.lenient || !('failure' in answer) || answer.failure.kind !== 'missing-package') return answer;
    // The config needs that package, so it must be installed in some way that the manifests do not show.
    this.lenient = true;
    return this.load(operation, ...args);
  }

  /** Runs a synchronous operation on what `load` left. */
  call(operation: string, args: unknown[]): Answer {
    const { machine, loading } = this;
    if (loading && (!machine || (machine.engine.retired && !machine.stopped))) {
      const again = this.load(loading[0], ...loading[1]);
      if ('failure' in again) return again;
    }
    return this.send(operation, args);
  }

  dispose(): void {
    this.machine?.dispose();
    this.machine = undefined;
  }

  private send(operation: string, args: unknown[]): Answer {
    const { machine } = this;
    if (!machine) throw new Error('Load the sandbox before calling it');
    const text = machine.call(JSON.stringify([operation, args]));
    if (text === null) return { failure: this.located(stoppedFor(machine.stopped ?? 'memory'), this.stoppedAt) };
    const reply = parsed(text);
    if (!isRecord(reply)) return { failure: failureOf({}) };
    if (!isRecord(reply.thrown)) return { value: reply.value };
    const failure = failureOf(reply.thrown);
    if (failure.kind === 'memory') machine.stop('memory');
    return { failure: this.located(failure, reply.thrown.stack) };
  }

  private serve(message: string): string {
    const request = parsed(message);
    const [name, ...args] = Array.isArray(request) ? (request as unknown[]) : [];
    return JSON.stringify(this.services.get(String(name))?.(...args) ?? null);
  }

  private located(failure: Failure, stack: unknown): Failure {
    const [, file, line] = (typeof stack === 'string' && STACK_FRAME.exec(stack.slice(0, 4_000))) || [];
    return file && this.view.kind(file) === 'file' ? { ...failure, file, line: Number(line) } : failure;
  }
}

/** A config can tamper with the guest's own JSON. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
