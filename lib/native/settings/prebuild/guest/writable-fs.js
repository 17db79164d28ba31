// Lets mods write to the draft of ios/ and android/. Writing anywhere else fails the mod.
import { nodeFs } from '@/lib/sandbox/guest/fs.js';
import { failure, host } from '@/lib/sandbox/guest/host.js';
import { nodePath } from '@/lib/sandbox/guest/path.js';

function change(service, path, detail) {
  if (!host(service, nodePath.resolve(path), detail)) throw failure('EACCES');
}

function copy(from, to) {
  if (nodeFs.statSync(from).isFile()) return change('copy', to, nodePath.resolve(from));
  for (const name of nodeFs.readdirSync(from)) copy(nodePath.join(from, name), nodePath.join(to, name));
}

const writers = {
  writeFile: (path, text) => change('write', path, String(text)),
  appendFile: (path, text) => change('write', path, nodeFs.readFileSync(path) + text),
  copyFile: copy,
  cp: copy,
  rm: (path) => change('remove', path),
  unlink: (path) => change('remove', path),
};
for (const [name, write] of Object.entries(writers)) {
  nodeFs[`${name}Sync`] = write;
  nodeFs[name] = nodeFs.promises[name] = async (...args) => write(...args);
}
