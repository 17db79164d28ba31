import type { QuickJSContext, QuickJSHandle, QuickJSRuntime } from 'quickjs-emscripten-core';
import { retire, type Engine } from './engine';
import type { StopReason } from './failure';
import { INITIAL_FUEL } from './meter';

// QuickJS ticks every 10,000 calls and jumps. Counting ticks stops a loop at the same point on any machine.
const MAX_TICKS = 1_500;
const TICKS_EARNED_PER_CALL = 0.5;
const TICKS_PER_HOST_CALL = 0.02;
// Built-in functions do not tick, but each turn of a loop in them burns fuel.
const MAX_FUEL = 500_000_000;
const FUEL_EARNED_PER_CALL = 200_000;
const MAX_MEMORY_BYTES = 128 * 1024 * 1024;
const MAX_STACK_BYTES = 192 * 1024;
const MAX_MESSAGE_LENGTH = 4 * 1024 * 1024;

/** One QuickJS runtime within its limits. Only text passes in and out. */
export class Machine {
  stopped: StopReason | null = null;
  private readonly runtime: QuickJSRuntime;
  private readonly context: QuickJSContext;
  private entry: QuickJSHandle | undefined;
  private ticks = MAX_TICKS;
  private fuel = MAX_FUEL;
  private depth = 0;
  private hostFault: { error: unknown } | undefined;

  /** @param program Evaluates to a function that takes `host` and `compile`, and returns the entry function. */
  constructor(
    readonly engine: Engine,
    program: string,
    host: (message: string) => string,
  ) {
    engine.fuel.value = INITIAL_FUEL;
    this.runtime = engine.quickjs.newRuntime({ maxStackSizeBytes: MAX_STACK_BYTES });
    const context = (this.context = this.runtime.newContext());
    const given = [
      context.newFunction('host', (message) => context.newString(this.serve(host, message))),
      context.newFunction('compile', (code, file) =>
        context.evalCode(context.getString(code), context.getString(file), { type: 'global' }),
      ),
    ];
    const start = context.unwrapResult(context.evalCode(program, 'sandbox', { type: 'global' }));
    this.entry = context.unwrapResult(context.callFunction(start, context.undefined, given));
    for (const handle of [start, ...given]) handle.dispose();
    this.runtime.setInterruptHandler(() => this.spend(1));
  }

  /** Null when the machine has stopped. Promise jobs run before it returns. */
  call(message: string): string | null {
    if (this.stopped) return null;
    const { fuel } = this.engine;
    // Machines share the engine, and one may be called while another waits for the host.
    const outer = this.depth++ === 0 ? fuel.value : null;
    if (outer !== null) {
      this.ticks = Math.min(MAX_TICKS, this.ticks + TICKS_EARNED_PER_CALL);
      fuel.value = Math.min(MAX_FUEL, this.fuel + FUEL_EARNED_PER_CALL);
    }
    let answer: string | null = null;
    try {
      answer = this.enter(message);
    } catch (error) {
      this.crash(fuel.value < 0 ? 'time' : error instanceof RangeError ? 'stack' : 'memory');
    }
    this.depth--;
    if (outer !== null) [this.fuel, fuel.value] = [fuel.value, outer];
    if (this.isOverMemoryLimit() || this.stopped === 'memory') this.crash('memory');
    if (this.hostFault) throw this.hostFault.error;
    return this.stopped ? null : answer;
  }

  stop(reason: StopReason): void {
    this.stopped ??= reason;
  }

  dispose(): void {
    const { entry } = this;
    this.entry = undefined;
    if (!entry || this.engine.retired) return;
    try {
      entry.dispose();
      this.context.dispose();
      this.runtime.dispose();
    } catch {
      retire(this.engine);
    }
  }

  private enter(message: string): string | null {
    const { context } = this;
    const argument = context.newString(message);
    const result = context.callFunction(this.entry!, context.undefined, argument);
    argument.dispose();
    const answer = result.error ? null : context.getString(result.value);
    result.dispose();
    // The entry function catches all that can be caught.
    if (answer === null || answer.length > MAX_MESSAGE_LENGTH) this.stop('memory');
    while (this.depth === 1 && !this.stopped && this.runtime.hasPendingJob()) {
      this.runtime.executePendingJobs(100).dispose();
      this.spend(TICKS_PER_HOST_CALL);
    }
    return answer;
  }

  private serve(host: (message: string) => string, handle: QuickJSHandle): string {
    const message = this.context.getString(handle);
    if (message.length > MAX_MESSAGE_LENGTH) this.stop('memory');
    if (this.spend(TICKS_PER_HOST_CALL)) return '';
    try {
      return host(message);
    } catch (error) {
      // A fault on this side must not pass for the config's own, nor be caught by it.
      if (!(error instanceof RangeError)) this.hostFault ??= { error };
      this.stop('stack');
      return '';
    }
  }

  private spend(ticks: number): boolean {
    this.ticks -= ticks;
    if (this.isOverMemoryLimit()) this.stop('memory');
    else if (this.ticks < 0) this.stop('time');
    return this.stopped !== null;
  }

  private isOverMemoryLimit(): boolean {
    return this.engine.memory.buffer.byteLength > MAX_MEMORY_BYTES;
  }

  private crash(reason: StopReason): void {
    this.stop(this.isOverMemoryLimit() ? 'memory' : reason);
    retire(this.engine);
  }
}
