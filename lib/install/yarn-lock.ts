import { Lock, splitDescriptor, type LockedPackage } from './lock';

const ENTRY_LINE = /^(?:([^\s#].*): *$| {2}([a-zA-Z]+):? ?"?([^"\n]*)| {4}"?([^\s":]+)"?:? ?"?([^"\n]*))/gm;

/** Reads Yarn's classic format and the YAML of later versions, which differ in punctuation alone. */
export function readYarnLock(text: string): Lock {
  const lock = new Lock();
  let descriptors: string[] = [];
  let section = '';
  let current: LockedPackage = { name: '', version: '', wants: [], peers: [] };
  const close = () => {
    const needs = current.wants.map(([name]) => name);
    for (const name of new Set(descriptors.map((each) => splitDescriptor(each)[0]))) lock.need(name, needs);
  };
  for (const [, heading, field, value = '', dependency = '', range = ''] of text.matchAll(ENTRY_LINE)) {
    if (heading) {
      close();
      descriptors = heading
        .replaceAll('"', '')
        .split(', ')
        .filter((each) => !each.includes('@workspace:'));
      current = { name: splitDescriptor(descriptors[0] ?? '')[0], version: '', wants: [], peers: [] };
    } else if (field) {
      section = field;
      if (field !== 'version') continue;
      current.version = value.trimEnd();
      for (const descriptor of descriptors) {
        lock.add(splitDescriptor(descriptor)[0], current.version);
        lock.packages.set(descriptor, current);
      }
    } else if (section === 'dependencies' || section === 'optionalDependencies') {
      current.wants.push([dependency, range.trimEnd()]);
    } else if (section === 'peerDependencies') {
      current.peers.push(dependency);
      lock.requiredPeers.set(current.name, [...current.peers]);
    } else if (section === 'peerDependenciesMeta' && dependency) {
      const required = lock.requiredPeers.get(current.name)?.filter((peer) => peer !== dependency);
      lock.requiredPeers.set(current.name, required ?? []);
    }
  }
  close();
  return lock;
}
