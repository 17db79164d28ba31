// Node's globals.
import { failure, forbidden, notes, nothing, parse, standIns, stringify } from './host.js';
import { URL } from './path.js';
import { sourceOf, unknown } from './unknown.js';

const soon = (callback, ...args) => void Promise.resolve().then(() => callback(...args));

export const process = {
  env: new Proxy(
    { ...setup.env },
    {
      get(variables, name) {
        if (typeof name === 'string' && !(name in variables)) notes.variables.add(name);
        return variables[name];
      },
    },
  ),
  argv: ['node', 'cli'],
  execArgv: [],
  platform: 'darwin',
  arch: 'arm64',
  version: 'v20.19.0',
  versions: { node: '20.19.0' },
  pid: 1,
  stdout: { write: nothing },
  stderr: { write: nothing },
  cwd: () => setup.cwd,
  getBuiltinModule: (name) => standIns.get(name.replace(/^node:/, '')),
  nextTick: soon,
  on: nothing,
  once: nothing,
  emitWarning: nothing,
  exit() {
    throw failure('EXIT');
  },
  kill: forbidden('process'),
  binding: forbidden('process'),
  dlopen: forbidden('process'),
};

Object.assign(globalThis, {
  global: globalThis,
  process,
  URL,
  console: new Proxy({}, { get: () => nothing }),
  Buffer: unknown('buffer'),
  structuredClone: (value) => parse(stringify(value)),
  queueMicrotask: soon,
  setImmediate: soon,
  setTimeout: (callback, _, ...args) => soon(callback, ...args),
  setInterval: nothing,
  clearTimeout: nothing,
  clearInterval: nothing,
  fetch: forbidden('network'),
  WebSocket: forbidden('network'),
  XMLHttpRequest: forbidden('network'),
});
Math.random = () => 0.5;
JSON.parse = (value, reviver) => (sourceOf(value) ? unknown(sourceOf(value)) : parse(value, reviver));
