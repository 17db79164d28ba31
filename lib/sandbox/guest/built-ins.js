// Stand-ins for Node's own modules.
import { nodeFs } from './fs.js';
import { process } from './globals.js';
import { forbidden, standIns } from './host.js';
import { requireFrom } from './modules.js';
import { URL, nodePath } from './path.js';
import { partly } from './unknown.js';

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
  os: partly('os', {
    EOL: '\n',
    tmpdir: () => '/tmp',
    homedir: () => '/home',
    platform: () => 'darwin',
    cpus: () => [{}, {}],
  }),
  url: partly('url', {
    URL,
    fileURLToPath: (url) => new URL(url).pathname,
    pathToFileURL: (path) => new URL('file://' + nodePath.resolve(path)),
  }),
  module: partly('module', { createRequire: (from) => requireFrom(String(from).replace(/^file:\/\//, '')) }),
  util: partly('util', {
    promisify:
      (run) =>
      (...args) =>
        new Promise((resolve, reject) => run(...args, (error, value) => (error ? reject(error) : resolve(value)))),
  }),
};
for (const name of ['child_process', 'cluster', 'worker_threads']) builtIns[name] = barred('process');
for (const name of ['net', 'tls', 'http', 'https', 'http2', 'dgram', 'dns', 'dns/promises', 'inspector'])
  builtIns[name] = barred('network');
for (const [name, value] of Object.entries(builtIns)) standIns.set(name, value);
for (const name of ['fs-extra', 'graceful-fs']) standIns.set(name, builtIns.fs);
for (const name of ['axios', 'node-fetch', 'undici', 'got']) standIns.set(name, barred('network'));
for (const name of ['execa', 'shelljs', 'cross-spawn']) standIns.set(name, barred('process'));
