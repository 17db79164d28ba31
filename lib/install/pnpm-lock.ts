import { Lock, splitDescriptor, withoutPeers, type LockedPackage } from './lock';
import { unquote } from './workspaces';

const KEY_LINE = /^( *)('[^'\n]*'|"[^"\n]*"|[^\s'"#][^\s]*):(?: (.*))?$/gm;

/** Reads formats 5 to 9 by their indentation: a YAML parser takes longer over one of these than a whole rescan. */
export function readPnpmLock(text: string): Lock {
  const lock = new Lock();
  const keys: string[] = [];
  let current: LockedPackage | undefined;
  for (const [, indent = '', key = '', value = ''] of text.matchAll(KEY_LINE)) {
    const depth = indent.length >> 1;
    keys.length = depth;
    const name = unquote(key);
    keys[depth] = name;
    if (keys[0] === 'packages' || keys[0] === 'snapshots') {
      if (depth === 1) {
        const [packageName, version] = packageOf(name);
        current = { name: packageName, version, wants: [], peers: [] };
        lock.add(packageName, version);
        lock.packages.set(`${packageName}@${version}`, current);
        lock.snapshots.set(name.replace(/^\//, ''), current);
      } else if (current && depth === 3 && (keys[2] === 'dependencies' || keys[2] === 'optionalDependencies')) {
        lock.need(current.name, [name]);
        current.wants.push([name, unquote(value)]);
      }
    } else if (key === 'version' && depth >= 2 && /ependencies$/.test(keys[depth - 2] ?? '')) {
      lock.references.set(`${keys[0] === 'importers' ? keys[1] : '.'}\0${keys[depth - 1]}`, unquote(value));
    } else if (key === 'lockfileVersion') {
      lock.format = parseFloat(unquote(value));
    }
  }
  return lock;
}

function packageOf(key: string): [name: string, version: string] {
  const [, name, version] = /^\/((?:@[^/]+\/)?[^/@]+)\/([^_]+)/.exec(key) ?? [];
  return name && version ? [name, version] : splitDescriptor(withoutPeers(key.replace(/^\//, '')));
}
