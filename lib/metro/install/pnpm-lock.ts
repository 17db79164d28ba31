import { Lock, splitDescriptor } from './lock';
import { unquote } from './workspaces';

const KEY_LINE = /^( *)('[^'\n]*'|"[^"\n]*"|[^\s'"#][^\s]*):(?: (.*))?$/gm;

/** Reads formats 5 to 9 by their indentation: a YAML parser takes longer over one of these than a whole rescan. */
export function readPnpmLock(text: string): Lock {
  const lock = new Lock();
  const keys: string[] = [];
  let range = '';
  for (const [, indent, key, value = ''] of text.matchAll(KEY_LINE)) {
    const depth = indent!.length >> 1;
    keys.length = depth;
    keys[depth] = unquote(key!);
    if (keys[0] === 'packages' || keys[0] === 'snapshots') {
      if (depth === 1) lock.add(...packageOf(keys[1]!));
      const isDependency = depth === 3 && (keys[2] === 'dependencies' || keys[2] === 'optionalDependencies');
      if (isDependency) lock.need(packageOf(keys[1] ?? '')[0], [keys[3]!]);
    } else if (key === 'specifier') {
      range = unquote(value);
    } else if (key === 'version') {
      lock.resolved.set(`${keys[depth - 1]}@${range}`, unquote(value).split('(')[0]!.split('@').pop()!);
    }
  }
  return lock;
}

function packageOf(key: string): [name: string, version: string] {
  const old = /^\/((?:@[^/]+\/)?[^/@]+)\/([^_]+)/.exec(key);
  return old ? [old[1]!, old[2]!] : splitDescriptor(key.replace(/^\//, '').split('(')[0]!);
}
