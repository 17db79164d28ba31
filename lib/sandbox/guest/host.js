// Calls between the host and the sandbox. Only JSON text passes.

// Taken now, because a config can replace them.
export const parse = JSON.parse;
export const stringify = JSON.stringify;
export const operations = Object.create(null);
export const standIns = new Map();
export const notes = { unavailable: new Set(), wrappers: new Set(), variables: new Set(), outside: false };

export function host(...request) {
  return parse(rawHost(stringify(request)));
}

export function stop(reason) {
  host('stop', reason, new Error().stack);
  throw new Error('Stopped');
}

export function failure(code, name) {
  return Object.assign(new Error(code), { code }, name && { name });
}

function describeThrown(error) {
  // With no memory left for an error, QuickJS throws null.
  if (error === null) return { limit: 'memory' };
  const { name, code, stack, message, source } = Object(error);
  const internal = name === 'InternalError' || name === 'RangeError';
  const limit = /stack overflow/.test(message)
    ? 'stack'
    : /out of memory|string too long|invalid string length/.test(message)
      ? 'memory'
      : null;
  return {
    name: String(name),
    code: String(code),
    stack: String(stack),
    source: String(source),
    limit: internal ? limit : null,
  };
}

export function entry(message) {
  try {
    const [operation, args] = parse(message);
    return stringify({ value: operations[operation](...args) });
  } catch (error) {
    return stringify({ thrown: describeThrown(error) });
  }
}

/** `undecided` is the error for the first condition on an unknown value that was met while loading. */
export const state = { loading: true, undecided: undefined };
let settled = () => {
  throw failure('UNSETTLED');
};
operations.outcome = () => settled();
operations.begin = (operation, args) => {
  (async () => operations[operation](...args))().then(
    (value) => {
      settled = () => {
        state.loading = false;
        if (state.undecided) throw state.undecided;
        return value;
      };
    },
    (error) => {
      settled = () => {
        throw state.undecided ?? error;
      };
    },
  );
};

export const nothing = () => {};
export const forbidden = (reason) =>
  function () {
    stop(reason);
  };
