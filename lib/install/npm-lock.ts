import { fieldsOf } from '@/lib/input/json-values';
import { parseLooseJson } from '@/lib/input/loose-json';
import { isRecord } from '@/lib/repo/manifest';
import { Lock, splitDescriptor } from './lock';

function requiredPeersOf(entry: Record<string, unknown>): string[] {
  const optionalPeers = fieldsOf(entry.peerDependenciesMeta);
  return Object.keys(fieldsOf(entry.peerDependencies)).filter((name) => !fieldsOf(optionalPeers[name]).optional);
}

function dependenciesOf(entry: Record<string, unknown>): string[] {
  const peers = requiredPeersOf(entry);
  return [...Object.keys(fieldsOf(entry.dependencies)), ...Object.keys(fieldsOf(entry.optionalDependencies)), ...peers];
}

export function readNpmLock(text: string): Lock {
  const lock = new Lock();
  const json = fieldsOf(parseLooseJson(text).value);
  const place = (folder: string, name: string, version: unknown) => {
    if (typeof version !== 'string') return;
    lock.add(name, version);
    lock.places.set(name, (lock.places.get(name) ?? new Map<string, string>()).set(folder, version));
  };
  for (const [path, value] of Object.entries(fieldsOf(json.packages))) {
    const at = path.lastIndexOf('node_modules/');
    if (at === -1) continue;
    const [folder, name] = [path.slice(0, Math.max(0, at - 1)) || '.', path.slice(at + 'node_modules/'.length)];
    lock.need(name, dependenciesOf(fieldsOf(value)));
    if (folder.includes('node_modules')) continue;
    place(folder, name, fieldsOf(value).version);
    lock.requiredPeers.set(name, requiredPeersOf(fieldsOf(value)));
  }
  if (json.packages) return lock;
  for (const [name, value] of Object.entries(fieldsOf(json.dependencies))) {
    const { version, requires, dependencies } = fieldsOf(value);
    const nested = Object.values(fieldsOf(dependencies)).map((inner) => fieldsOf(inner).requires);
    lock.need(
      name,
      [requires, ...nested].flatMap((each) => Object.keys(fieldsOf(each))),
    );
    place('.', name, version);
  }
  return lock;
}

export function readBunLock(text: string): Lock {
  const lock = new Lock();
  for (const [name, entry] of Object.entries(fieldsOf(fieldsOf(parseLooseJson(text).value).packages))) {
    if (!Array.isArray(entry)) continue;
    lock.add(name, splitDescriptor(String(entry[0]))[1]);
    lock.need(name, dependenciesOf(fieldsOf(entry.find(isRecord))));
  }
  return lock;
}
