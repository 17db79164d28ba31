// The alias that Expo CLI adds by itself.
import { installedFolder } from '@/lib/install/installed';
import { childOf } from '@/lib/repo/paths';
import type { Project } from '../project';
import type { Context } from '../resolver/context';
import type { Resolution } from '../types';
import type { Mechanism } from './mechanism';

const FROM = 'react-native-vector-icons';
const TO = '@expo/vector-icons';

function aliasOf({ view, root, cli }: Project, specifier: string): string | null {
  if (cli !== 'expo' || !specifier.startsWith(FROM) || !installedFolder(view, root, TO)) return null;
  // Expo's pattern is not anchored at the end, so it takes longer names too and drops their rest.
  return specifier[FROM.length] === '/' ? TO + specifier.slice(FROM.length) : TO;
}

export function resolveExpoAlias(context: Context, importer: string, specifier: string): Resolution | null {
  const alias = aliasOf(context.project, specifier);
  if (alias === null) return null;
  const detail = `Tries ${alias} in place of ${specifier}.`;
  context.trace?.push({ outcome: 'rewrote', title: "Expo's alias", detail });
  return context.resolvers.resolveWithMetro(context, importer, alias);
}

export const expoAlias: Mechanism = {
  name: 'expo-alias',
  keys: (project) => (aliasOf(project, FROM) ? [FROM] : []),
  match(context, _, specifier) {
    if (aliasOf(context.project, specifier) === null) return null;
    const resolution = resolveExpoAlias(context, childOf(context.project.root, 'index.js'), specifier);
    return { target: { specifier: TO }, resolution, file: null };
  },
};
