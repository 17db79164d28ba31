// The alias that Expo CLI adds by itself.
import { installedFolder } from '@/lib/install/installed';
import type { Project } from '../project';
import { resolveWithMetro } from '../resolver/chain';
import type { Context } from '../resolver/context';
import type { Outcome } from '../resolver/outcome';
import type { Mechanism } from './mechanism';

const FROM = 'react-native-vector-icons';
const TO = '@expo/vector-icons';

function aliasOf({ view, root, cli }: Project, specifier: string): string | null {
  if (cli !== 'expo' || !specifier.startsWith(FROM) || !installedFolder(view, root, TO)) return null;
  // Expo's pattern is not anchored at the end, so it takes longer names too and drops their rest.
  return specifier[FROM.length] === '/' ? TO + specifier.slice(FROM.length) : TO;
}

export function resolveExpoAlias(context: Context, folder: string, specifier: string): Outcome | null {
  const alias = aliasOf(context.project, specifier);
  if (alias === null) return null;
  context.trace?.push({
    outcome: 'rewrote',
    title: "Expo's alias",
    detail: `Tries ${alias} in place of ${specifier}.`,
  });
  return resolveWithMetro(context, folder, alias);
}

export const expoAlias: Mechanism = {
  name: 'expo-alias',
  keys: (project) => (aliasOf(project, FROM) ? [FROM] : []),
  aim(context, _, specifier) {
    const alias = aliasOf(context.project, specifier);
    if (alias === null) return null;
    return { target: { specifier: TO }, outcome: resolveWithMetro(context, context.project.root, alias), file: null };
  },
};
