import type { TrackedPackage } from '@/lib/scan/schema';
import type { Build, BuildDetail, Landing } from './schema';
import type { Group } from './traits';
import { weigh } from './weights';

/** Name, group, and a weight in modules. */
type Share = [string, Group, number];

const COMMON: Share[] = [
  ['react-native', 'source', 520],
  ['shared/', 'app', 410],
  ['legacy/', 'app', 240],
  ['date-fns', 'prebuilt', 150],
  ['lodash', 'prebuilt', 110],
  ['@react-navigation/native', 'source', 70],
  ['@babel/runtime', 'prebuilt', 24],
  ['react', 'prebuilt', 12],
];
const EXPO_ONLY: Share[] = [
  ['expo', 'source', 48],
  ['expo-modules-core', 'source', 36],
  ['expo-bridge/', 'app', 14],
];
const TRANSFORM_COST: Record<Group, number> = { app: 1.1, source: 1.3, prebuilt: 0.3, unsorted: 1 };

/** Made-up weights for a made-up build, whose packages and imports agree with the scan. */
export function madeUpContents(build: Build, tracked: TrackedPackage[]): Omit<BuildDetail, 'cacheStores'> {
  const expo = build.app === 'expo';
  const imports = expo ? tracked.flatMap((one) => landingsOf(one, build.platform === 'ios' ? 'ios' : 'android')) : [];
  const names = tracked.flatMap(({ name, kind, uses, replacement }) => {
    const held = expo
      ? imports.some((landing) => landing.package === name && landing.target.kind === 'package')
      : uses.length > 0;
    return [...(held && kind === 'package' ? [name] : []), ...(expo && replacement ? [replacement] : [])];
  });
  const shares = [
    ...COMMON,
    ...(expo ? EXPO_ONLY : []),
    ...[...new Set(names)].map((name): Share => [name, 'source', 4 + ((name.length * 7) % 31)]),
  ];
  const total = shares.reduce((sum, [, , weight]) => sum + weight, 0);
  const modules = shares.flatMap(([name, group, weight]) =>
    Array.from({ length: Math.round((weight / total) * build.modules!) }, () => ({
      name,
      group,
      bytes: Math.round(build.bytes! / build.modules!),
      transformMs: (build.graphMs! / build.modules!) * TRANSFORM_COST[group] * (1 - build.hitRate!),
    })),
  );
  return { ...weigh(modules), imports };
}

function landingsOf({ name, uses }: TrackedPackage, platform: 'ios' | 'android'): Landing[] {
  const landings = new Map<string, Landing>();
  for (const { file, line, specifier, [platform]: target } of uses) {
    if (!target || !('path' in target)) continue;
    const landing = landings.get(specifier + target.path) ?? {
      package: name,
      specifier,
      target,
      count: 0,
      importers: [],
    };
    landings.set(specifier + target.path, {
      ...landing,
      count: landing.count + 1,
      importers: [...landing.importers, { file, line }],
    });
  }
  return [...landings.values()];
}
