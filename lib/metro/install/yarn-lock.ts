import { Lock, splitDescriptor } from './lock';

const ENTRY_LINE = /^(?:([^\s#].*):$| {2}([a-zA-Z]+):? ?"?([^"\n]*)| {4}"?([^\s":]+))/gm;

/** Reads Yarn's classic format and the YAML of later versions, which differ in punctuation alone. */
export function readYarnLock(text: string): Lock {
  const lock = new Lock();
  let descriptors: string[] = [];
  let section = '';
  let needs: string[] = [];
  const close = () => {
    for (const name of new Set(descriptors.map((each) => splitDescriptor(each)[0]))) lock.need(name, needs);
    needs = [];
  };
  for (const [, heading, field, value, dependency] of text.matchAll(ENTRY_LINE)) {
    if (heading) {
      close();
      descriptors = heading
        .replaceAll('"', '')
        .split(', ')
        .filter((each) => !each.includes('@workspace:'));
    } else if (field) {
      section = field;
      for (const descriptor of field === 'version' ? descriptors : []) {
        lock.add(splitDescriptor(descriptor)[0], value!);
        lock.resolved.set(descriptor, value!);
      }
    } else if (section === 'dependencies' || section === 'optionalDependencies') {
      needs.push(dependency!);
    }
  }
  close();
  return lock;
}
