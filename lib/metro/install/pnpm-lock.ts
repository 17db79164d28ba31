import { Lock, splitDescriptor, withoutPeers, type LockedPackage } from './lock';
import { unquote } from './workspaces';

const KEY_LINE = /^( *)('[^'\n]*'|"[^"\n]*"|[^\s'"#][^\s]*):(?: (.*))?$/gm;

/** Reads formats 5 to 9 by their indentation: a YAML parser takes longer over one of these than a whole rescan. */
export function readPnpmLock(text: string): Lock {
  const lock = new Lock();
  const keys: string[] = [];
  let current: LockedPackage | undefined;
  for (const [, indent, key, value = ''] of text.matchAll(KEY_LINE)) {
    const depth = indent!.length >> 1;
    keys.length = depth;
    keys[depth] = unquote(key!);
    if (keys[0] === 'packages' || keys[0] === 'snapshots') {
      if (depth === 1) {
        const [name, version] = packageOf(keys[1]!);
        lock.add(name, version);
        lock.packages.set(`${name}@${version}`, (current = { name, version, wants: [], peers: [] }));
      } else if (current && depth === 3 && (keys[2] === 'dependencies' || keys[2] === 'optionalDependencies')) {
        lock.need(current.name, [keys[3]!]);
        current.wants.push([keys[3]!, value]);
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
  const old = /^\/((?:@[^/]+\/)?[^/@]+)\/([^_]+)/.exec(key);
  return old ? [old[1]!, old[2]!] : splitDescriptor(withoutPeers(key.replace(/^\//, '')));
}
