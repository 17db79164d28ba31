/** Guest code: stand-ins for Node's own modules. */
export const NODE_MODULES = String.raw`
const toPath = (value) => (value instanceof URL ? value.pathname : text(value));

function pathFunction(name, prepare = (args) => args) {
  return (...given) => {
    const args = given.map(text);
    if (args.some((arg) => typeof arg !== 'string')) throw new TypeError('A path must be a string');
    const source = args.map(sourceOf).find(Boolean);
    return source ? mark(source) : host('path', name, ...prepare(args));
  };
}

const nodePath = {
  sep: '/',
  delimiter: ':',
  isAbsolute: (value) => value[0] === '/',
  format: ({ dir, base, name = '', ext = '' }) => (dir ? dir + '/' : '') + (base ?? name + ext),
  resolve: pathFunction('resolve', (args) => [setup.cwd, ...args]),
  relative: pathFunction('relative', ([from, to]) => [nodePath.resolve(from), nodePath.resolve(to)]),
};
for (const name of ['join', 'normalize', 'dirname', 'basename', 'extname', 'parse']) nodePath[name] = pathFunction(name);
// A resolveRequest may join paths for every import, and these need no trip to the host.
for (const name of ['join', 'resolve']) {
  const general = nodePath[name];
  nodePath[name] = (...parts) => {
    const joined = parts.every((part) => typeof part === 'string') ? parts.join('/') : '';
    const isNormal = joined[0] === '/' && !joined.endsWith('/') && !['//', '/.', '\uE000'].some((each) => joined.includes(each));
    return isNormal ? joined : general(...parts);
  };
}
nodePath.posix = nodePath;
nodePath.win32 = { ...nodePath, sep: '\\' };

function ask(service, path) {
  const answer = host(service, nodePath.resolve(toPath(path)));
  return answer?.outside ? stop('outside') : answer;
}

/** Configs look for optional folders beside the repository, and carry on without them. */
function probe(path) {
  const answer = host('stat', nodePath.resolve(toPath(path)));
  if (answer.outside) notes.outside = true;
  return answer;
}

function stats(path, options, followsLinks) {
  const { kind, link } = probe(path);
  if (!kind && options?.throwIfNoEntry === false) return undefined;
  if (!kind) throw failure('ENOENT');
  const isLink = link && !followsLinks && probe(nodePath.dirname(toPath(path))).link === false;
  const is = (wanted) => () => !isLink && kind === wanted;
  return { isFile: is('file'), isDirectory: is('directory'), isSymbolicLink: () => isLink };
}

function readdir(folder, options, prefix = '') {
  const parentPath = nodePath.join(toPath(folder), prefix);
  if (ask('stat', parentPath).kind !== 'directory') throw failure('ENOENT');
  return ask('list', parentPath).flatMap((name) => {
    if (!options?.withFileTypes && !options?.recursive) return [name];
    const path = parentPath + '/' + name;
    const found = probe(path).kind ? stats(path) : { isFile: () => false, isDirectory: () => false, isSymbolicLink: () => true };
    const inner = options.recursive && found.isDirectory() ? readdir(folder, options, prefix + name + '/') : [];
    return [options.withFileTypes ? { name, parentPath, path: parentPath, ...found } : prefix + name, ...inner];
  });
}

function realPath(path) {
  const found = ask('stat', path);
  if (!found.kind) throw failure('ENOENT');
  return found.path;
}

const readers = {
  exists: (path) => path !== undefined && path !== null && Boolean(probe(path).kind),
  access: (path) => void stats(path),
  stat: (path, options) => stats(path, options, true),
  lstat: (path, options) => stats(path, options, false),
  readdir: (folder, options) => readdir(folder, options),
  realpath: realPath,
  readlink: realPath,
  mkdir: nothing,
  readFile(path) {
    const content = ask('read', path);
    if (content === null) throw failure('ENOENT');
    return content;
  },
};
const nodeFs = { promises: {}, constants: { F_OK: 0, R_OK: 4 } };
for (const [name, read] of Object.entries(readers)) {
  const sync = (path, options) => (sourceOf(path) ? unknown(sourceOf(path)) : read(path, options));
  nodeFs[name + 'Sync'] = sync.native = sync;
  nodeFs.promises[name] = async (path, options) => sync(path, options);
  nodeFs[name] = (...args) => {
    const done = args.pop();
    nodeFs.promises[name](...args).then((value) => done(null, value), done);
  };
}
for (const name of ['writeFile', 'appendFile', 'copyFile', 'cp', 'rm', 'rmdir', 'unlink', 'rename', 'symlink', 'chmod', 'open', 'createWriteStream']) {
  nodeFs[name] = nodeFs[name + 'Sync'] = nodeFs.promises[name] = forbidden('write');
}
nodeFs.createReadStream = (path) => (ask('stat', path), unknown('fs'));
nodeFs.pathExistsSync = nodeFs.existsSync;
nodeFs.readJsonSync = (path) => JSON.parse(nodeFs.readFileSync(path));

/** Loading one of these is harmless. Calling into it is not. */
function barred(reason) {
  const value = new Proxy(forbidden(reason), { get: (_, name) => (name === 'then' ? undefined : value) });
  return value;
}

const builtIns = {
  path: nodePath,
  'path/posix': nodePath,
  process,
  fs: partly('fs', nodeFs),
  'fs/promises': partly('fs', nodeFs.promises),
  os: partly('os', { EOL: '\n', tmpdir: () => '/tmp', homedir: () => '/home', platform: () => 'darwin', cpus: () => [{}, {}] }),
  url: partly('url', { URL, fileURLToPath: (url) => new URL(url).pathname, pathToFileURL: (path) => new URL('file://' + nodePath.resolve(path)) }),
  module: partly('module', { createRequire: (from) => requireFrom(String(from).replace(/^file:\/\//, '')) }),
  util: partly('util', {
    promisify: (run) => (...args) => new Promise((resolve, reject) => run(...args, (error, value) => (error ? reject(error) : resolve(value)))),
  }),
};
for (const name of ['child_process', 'cluster', 'worker_threads']) builtIns[name] = barred('process');
for (const name of ['net', 'tls', 'http', 'https', 'http2', 'dgram', 'dns', 'dns/promises', 'inspector']) builtIns[name] = barred('network');
for (const [name, value] of Object.entries(builtIns)) standIns.set(name, value);
for (const name of ['fs-extra', 'graceful-fs']) standIns.set(name, builtIns.fs);
for (const name of ['axios', 'node-fetch', 'undici', 'got']) standIns.set(name, barred('network'));
for (const name of ['execa', 'shelljs', 'cross-spawn']) standIns.set(name, barred('process'));
`;
