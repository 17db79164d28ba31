/** Guest code: the way in and out, and unknown values. */
export const CORE = String.raw`
const { parse, stringify } = JSON;
const operations = Object.create(null);
const standIns = new Map();
const notes = { unavailable: new Set(), wrappers: new Set(), variables: new Set(), required: new Map(), outside: false };

function host(...request) {
  return parse(rawHost(stringify(request)));
}

function stop(reason) {
  host('stop', reason, new Error().stack);
  throw new Error('Stopped');
}

function failure(code, name) {
  return Object.assign(new Error(code), { code }, name && { name });
}

function describeThrown(error) {
  // With no memory left for an error, QuickJS throws null.
  if (error === null) return { limit: 'memory' };
  const { name, code, stack, message, source } = Object(error);
  const internal = name === 'InternalError' || name === 'RangeError';
  const limit = /stack overflow/.test(message) ? 'stack' : /out of memory|string too long|invalid string length/.test(message) ? 'memory' : null;
  return { name: String(name), code: String(code), stack: String(stack), source: String(source), limit: internal ? limit : null };
}

function entry(message) {
  try {
    const [operation, args] = parse(message);
    return stringify({ value: operations[operation](...args) });
  } catch (error) {
    return stringify({ thrown: describeThrown(error) });
  }
}

let loading = true;
let undecided;
let settled = () => { throw failure('UNSETTLED'); };
operations.outcome = () => settled();
operations.begin = (operation, args) => {
  (async () => operations[operation](...args))().then(
    (value) => { settled = () => { loading = false; if (undecided) throw undecided; return value; }; },
    (error) => { settled = () => { throw undecided ?? error; }; },
  );
};

const unknowns = new WeakMap();
const mark = (source) => '\uE000' + source + '\uE001';
const isUnknown = (value) => unknowns.has(value);
const isObject = (value) => typeof value === 'object' && value !== null;
const text = (value) => (isUnknown(value) ? mark(unknowns.get(value)) : value);

function sourceOf(value) {
  if (typeof value !== 'string') return unknowns.get(value);
  return value.includes('\uE000') ? value.split('\uE000')[1].split('\uE001')[0] : undefined;
}

/** While a config loads, only a condition about redirects matters. In a later call, the answer hangs on every one. */
globalThis.__tested = (value, decisive) => {
  if (!isUnknown(value) || (loading && !decisive)) return value;
  const error = Object.assign(failure('UNDECIDED'), { source: unknowns.get(value) });
  if (!loading) throw error;
  undecided ??= error;
  return value;
};

/** Says what a call to a package's function returns, where that can be told. */
let passThrough = () => undefined;

function unknown(source) {
  const key = mark(source);
  const value = new Proxy(function () {}.bind(), {
    get(_, name) {
      if (name === 'then' || name === 'toJSON') return undefined;
      if (name === Symbol.toPrimitive || name === 'toString') return () => key;
      if (name === 'call') return (_, ...args) => value(...args);
      if (name === Symbol.iterator) return function* () { yield value; };
      return typeof name === 'symbol' ? undefined : value;
    },
    set: () => true,
    has: () => true,
    ownKeys: () => [key],
    getOwnPropertyDescriptor: (_, name) =>
      name === key ? { value, enumerable: true, configurable: true, writable: true } : undefined,
    apply: (_, self, args) => passThrough(source, args) ?? value,
    construct: () => value,
  });
  unknowns.set(value, source);
  return value;
}

/** A package of which we know some members. */
function partly(source, members) {
  const rest = unknown(source);
  return new Proxy(members, {
    get: (known, name) => (name in known ? known[name] : name === '__esModule' ? undefined : rest[name]),
  });
}

function plain(value, depth = 0) {
  if (isUnknown(value)) return { $unknown: unknowns.get(value) };
  if (typeof value === 'function') return { $function: String(value.name) };
  if (value instanceof RegExp) return { $regexp: value.source, flags: value.flags };
  if (!isObject(value)) return typeof value === 'bigint' ? String(value) : value;
  if (depth > 20) return null;
  if (Array.isArray(value) || value instanceof Set) return [...value].map((item) => plain(item, depth + 1));
  return Object.fromEntries(Object.keys(value).map((key) => [key, plain(value[key], depth + 1)]));
}
`;
