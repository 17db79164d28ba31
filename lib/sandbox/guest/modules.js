// `require` for the repository's own modules.
import { ask } from './fs.js';
import { failure, host, notes, nothing, parse, standIns, stop } from './host.js';
import { nodePath } from './path.js';
import { mark, sourceOf, unknown } from './unknown.js';

/** `before(specifier, file)` may throw, to fail a require as Node would. */
export const requireHooks = { before: nothing };
const loaded = new Map();
export const packageOf = (specifier) =>
  specifier
    .split('/')
    .slice(0, specifier[0] === '@' ? 2 : 1)
    .join('/');

function syntaxError(file, line) {
  return Object.assign(new SyntaxError(), { stack: file + ':' + line });
}

/** The body is a function of its own, since an ES module may declare __dirname. */
function wrap(file, code, prefix) {
  const parameters = 'exports, require, module, __filename, __dirname, __meta';
  const body = code.replace(/^#!.*/, '');
  return compile(
    '(function (' + parameters + ') { return (' + prefix + 'function () {' + body + '\n}).call(exports); })',
    file,
  );
}

function compileModule(file, source, mayAwait) {
  const importsLate = source.includes('import(') && /^(?![ \t]*(\/\/|\/?\*)).*\bimport\(/m.test(source);
  if (!/\.(mjs|[cm]?tsx?)$/.test(file) && !importsLate) {
    try {
      return wrap(file, host('code', file), '');
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  const { code, errorLine } = host('commonjs', file);
  if (code === undefined) throw syntaxError(file, errorLine);
  return wrap(file, code, mayAwait ? 'async ' : '');
}

export function loadFile(file, mayAwait) {
  // Asked each time, so that a function which requires a file late is known to depend on it.
  const source = ask('read', file);
  if (source === null) throw failure('MODULE_NOT_FOUND');
  if (loaded.get(file)?.source === source) return loaded.get(file);
  const module = { exports: {}, filename: file, paths: [], source };
  loaded.set(file, module);
  try {
    if (file.endsWith('.json')) {
      try {
        module.exports = parse(source);
      } catch {
        throw syntaxError(file, 1);
      }
      return module;
    }
    const dirname = nodePath.dirname(file);
    const require = (module.require = requireFrom(file));
    const meta = {
      url: 'file://' + file,
      dirname,
      filename: file,
      resolve: (name) => 'file://' + require.resolve(name),
    };
    module.running = compileModule(file, source, mayAwait)(module.exports, require, module, file, dirname, meta);
    return module;
  } catch (error) {
    loaded.delete(file);
    throw error;
  }
}

export async function loadConfigModule(file) {
  const module = loadFile(file, true);
  await module.running;
  return module.exports?.__esModule ? module.exports.default : module.exports;
}

export function findModule(from, specifier) {
  const found = host('module', from, specifier);
  return found.outside ? stop('outside') : found;
}

export function requireFrom(file) {
  function require(request) {
    if (sourceOf(request)) return unknown(sourceOf(request));
    const specifier = request.replace(/^node:/, '');
    const name = specifier.replace(/\.js$/, '');
    requireHooks.before(name, file);
    if (standIns.has(name)) return standIns.get(name);
    const found = findModule(file, specifier);
    if (found.package) {
      notes.unavailable.add(found.package);
      return unknown(found.package);
    }
    if (!found.path) throw failure('MODULE_NOT_FOUND');
    return loadFile(found.path, false).exports;
  }
  require.resolve = (specifier, options) => {
    const source = [specifier, ...(options?.paths ?? [])].map(sourceOf).find(Boolean);
    if (source) return mark(source);
    const origins = options?.paths?.map((folder) => nodePath.resolve(folder, '_')) ?? [file];
    const results = origins.map((origin) => host('module', origin, specifier));
    if (results.some((found) => found.outside)) notes.outside = true;
    const path = results.find((found) => found.path)?.path;
    if (path) return path;
    if (!results[0]?.package) throw failure('MODULE_NOT_FOUND');
    if (setup.lenient) return mark(packageOf(specifier));
    throw failure('MODULE_NOT_FOUND', 'MissingPackage');
  };
  require.cache = {};
  return require;
}
