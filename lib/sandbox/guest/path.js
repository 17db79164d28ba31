// Stand-ins for `path` and `URL`.
import { host } from './host.js';
import { mark, sourceOf, text } from './unknown.js';

export class URL {
  constructor(input, base) {
    const relative = base !== undefined && !/^[a-z]+:/i.test(input);
    const from = relative
      ? String(base)
          .replace(/^file:\/\//, '')
          .replace(/[^/]*$/, '')
      : '';
    const folder = /(^|\/)\.{0,2}$/.test(input) ? '/' : '';
    this.href = relative ? 'file://' + nodePath.resolve(from, input) + folder : String(input);
    const [, protocol = '', hostname = '', pathname = ''] = /^([a-z]+:)\/\/([^/?#]*)([^?#]*)/i.exec(this.href) ?? [];
    Object.assign(this, { protocol, host: hostname, hostname, pathname, origin: protocol + '//' + hostname });
  }
  toString() {
    return this.href;
  }
}

export const toPath = (value) => (value instanceof URL ? value.pathname : text(value));

function pathFunction(name, prepare = (args) => args) {
  return (...given) => {
    const args = given.map(text);
    if (args.some((arg) => typeof arg !== 'string')) throw new TypeError('A path must be a string');
    const source = args.map(sourceOf).find(Boolean);
    return source ? mark(source) : host('path', name, ...prepare(args));
  };
}

export const nodePath = {
  sep: '/',
  delimiter: ':',
  isAbsolute: (value) => value[0] === '/',
  format: ({ dir, base, name = '', ext = '' }) => (dir ? dir + '/' : '') + (base ?? name + ext),
  resolve: pathFunction('resolve', (args) => [setup.cwd, ...args]),
  relative: pathFunction('relative', ([from, to]) => [nodePath.resolve(from), nodePath.resolve(to)]),
};
for (const name of ['join', 'normalize', 'dirname', 'basename', 'extname', 'parse'])
  nodePath[name] = pathFunction(name);
// A resolveRequest may join paths for every import, and these need no trip to the host.
for (const name of ['join', 'resolve']) {
  const general = nodePath[name];
  nodePath[name] = (...parts) => {
    const joined = parts.every((part) => typeof part === 'string') ? parts.join('/') : '';
    const isNormal =
      joined[0] === '/' && !joined.endsWith('/') && !['//', '/.', '\uE000'].some((each) => joined.includes(each));
    return isNormal ? joined : general(...parts);
  };
}
nodePath.posix = nodePath;
nodePath.win32 = { ...nodePath, sep: '\\' };
