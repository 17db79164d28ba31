// A read-only stand-in for `fs`.
import { failure, forbidden, host, notes, nothing, stop } from './host.js';
import { nodePath, toPath } from './path.js';
import { sourceOf, unknown } from './unknown.js';

export function ask(service, path) {
  const answer = host(service, nodePath.resolve(toPath(path)));
  return answer?.outside ? stop('outside') : answer;
}

/** Configs look for optional folders beside the repository, and carry on without them. */
export function probe(path) {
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
    const found = probe(path).kind
      ? stats(path)
      : { isFile: () => false, isDirectory: () => false, isSymbolicLink: () => true };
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
export const nodeFs = { promises: {}, constants: { F_OK: 0, R_OK: 4 } };
for (const [name, read] of Object.entries(readers)) {
  const sync = (path, options) => (sourceOf(path) ? unknown(sourceOf(path)) : read(path, options));
  nodeFs[name + 'Sync'] = sync.native = sync;
  nodeFs.promises[name] = async (path, options) => sync(path, options);
  nodeFs[name] = (...args) => {
    const done = args.pop();
    nodeFs.promises[name](...args).then((value) => done(null, value), done);
  };
}
for (const name of [
  'writeFile',
  'appendFile',
  'copyFile',
  'cp',
  'rm',
  'rmdir',
  'unlink',
  'rename',
  'symlink',
  'chmod',
  'open',
  'createWriteStream',
]) {
  nodeFs[name] = nodeFs[name + 'Sync'] = nodeFs.promises[name] = forbidden('write');
}
nodeFs.createReadStream = (path) => (ask('stat', path), unknown('fs'));
nodeFs.pathExistsSync = nodeFs.existsSync;
nodeFs.readJsonSync = (path) => JSON.parse(nodeFs.readFileSync(path));
