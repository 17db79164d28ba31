// Instances of QuickJS. Making one is asynchronous and analysis is not, so spares stand by for the moment when a
// config crashes the one in use.
import { createRequire } from 'node:module';
import type { QuickJSSyncVariant, QuickJSWASMModule } from 'quickjs-emscripten-core';
import { InputError } from '@/lib/input/input-error';
import { FUEL } from './meter';
import { quickJsWasm } from './wasm';

const SPARES = 3;
const PAGE_BYTES = 65_536;
const INITIAL_BYTES = 16 * 1024 * 1024;
const MAXIMUM_BYTES = 256 * 1024 * 1024;

export interface Engine {
  quickjs: QuickJSWASMModule;
  memory: WebAssembly.Memory;
  /** How many more turns its loops may take. Below zero they trap. */
  fuel: { value: number };
  retired: boolean;
}

const ready: Engine[] = [];
let factory: Promise<() => Promise<Engine>> | undefined;
let filling: Promise<void> | undefined;

/** Loads QuickJS. Everything else in the sandbox is synchronous. */
export function prepareSandbox(): Promise<void> {
  filling ??= fill().finally(() => (filling = undefined));
  return filling;
}

/** Null when configs have crashed every spare since the event loop last turned. */
export function currentEngine(): Engine | null {
  if (!factory) throw new Error('Await prepareSandbox() before evaluating a config');
  return ready[0] ?? null;
}

export function retire(engine: Engine): void {
  if (engine.retired) return;
  engine.retired = true;
  ready.splice(ready.indexOf(engine), 1);
  // Without a new spare, later evaluations report that they were stopped.
  prepareSandbox().catch(() => {});
}

async function fill(): Promise<void> {
  const create = await (factory ??= loadFactory());
  try {
    while (ready.length <= SPARES) ready.push(await create());
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError('The sandbox for configs cannot reserve address space. Lift ulimit -v: little of it is used.');
  }
}

async function loadFactory(): Promise<() => Promise<Engine>> {
  const load = createRequire(import.meta.url);
  const compiling = quickJsWasm().then(WebAssembly.compile);
  const core = load('quickjs-emscripten-core') as typeof import('quickjs-emscripten-core');
  const base = (load('@jitl/quickjs-wasmfile-release-sync') as { default: QuickJSSyncVariant }).default;
  const compiled = await compiling;
  return async () => {
    const memory = new WebAssembly.Memory({ initial: INITIAL_BYTES / PAGE_BYTES, maximum: MAXIMUM_BYTES / PAGE_BYTES });
    let fuel!: Engine['fuel'];
    const emscriptenModule = {
      wasmMemory: memory,
      print: () => {},
      printErr: () => {},
      instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) {
        const instance = new WebAssembly.Instance(compiled, imports);
        fuel = instance.exports[FUEL] as WebAssembly.Global;
        done(instance);
        return instance.exports;
      },
    };
    const quickjs = await core.newQuickJSWASMModuleFromVariant(core.newVariant(base, { emscriptenModule }));
    return { quickjs, memory, fuel, retired: false };
  };
}
