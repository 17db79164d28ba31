/** Guest code: Node's globals. */
export const GLOBALS = String.raw`
const nothing = () => {};
const soon = (callback, ...args) => void Promise.resolve().then(() => callback(...args));
const forbidden = (reason) => function () { stop(reason); };

const process = {
  env: new Proxy({ ...setup.env }, {
    get(variables, name) {
      if (typeof name === 'string' && !(name in variables)) notes.variables.add(name);
      return variables[name];
    },
  }),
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
  nextTick: soon,
  on: nothing,
  once: nothing,
  emitWarning: nothing,
  exit() { throw failure('EXIT'); },
  kill: forbidden('process'),
  binding: forbidden('process'),
  dlopen: forbidden('process'),
};

class URL {
  constructor(input, base) {
    const relative = base !== undefined && !/^[a-z]+:/i.test(input);
    const from = relative ? String(base).replace(/^file:\/\//, '').replace(/[^/]*$/, '') : '';
    const folder = /(^|\/)\.{0,2}$/.test(input) ? '/' : '';
    this.href = relative ? 'file://' + nodePath.resolve(from, input) + folder : String(input);
    const [, protocol = '', hostname = '', pathname = ''] = /^([a-z]+:)\/\/([^/?#]*)([^?#]*)/i.exec(this.href) ?? [];
    Object.assign(this, { protocol, host: hostname, hostname, pathname, origin: protocol + '//' + hostname });
  }
  toString() { return this.href; }
}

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
`;
