// What makes two builds alike. Only like builds share a series.

export const APPS = ['legacy', 'expo'] as const;
export const CACHE_STATES = ['cold', 'warm', 'unknown'] as const;
export const COMMANDS = [
  'expo export',
  'expo export:embed',
  'expo start',
  'react-native bundle',
  'metro build',
] as const;
export const SOURCES = ['measure', 'log', 'hyperfine', 'source-map-explorer', 'csv', 'report'] as const;
export const GROUPS = ['app', 'source', 'prebuilt', 'unsorted'] as const;
/** A shared timer ran while other platforms were bundled, so it includes waiting for them. */
export const TIMERS = ['bundler', 'bundler-shared', 'command', 'expo', 'expo-shared', 'reported', 'none'] as const;

export type App = (typeof APPS)[number];
export type BundlerCommand = (typeof COMMANDS)[number];
export type Group = (typeof GROUPS)[number];
export type Timer = (typeof TIMERS)[number];

export interface Traits {
  app: App | null;
  platform: string | null;
  variant: string | null;
  cache: (typeof CACHE_STATES)[number];
  runner: string | null;
  dev: boolean | null;
  timer: Timer;
  command: BundlerCommand | null;
}

export const TIMER_NAMES: Record<Timer, string> = {
  bundler: 'bundler wall time',
  'bundler-shared': 'bundler wall time, platforms together',
  command: 'whole command',
  expo: "Expo's timer",
  'expo-shared': "Expo's timer, platforms together",
  reported: "team's own timer",
  none: 'not timed',
};

export const GROUP_NAMES: Record<Group, string> = {
  app: 'App code',
  source: 'Packages shipped as source',
  prebuilt: 'Prebuilt packages',
  unsorted: 'Packages',
};

const PLATFORM_NAMES = new Map([
  ['ios', 'iOS'],
  ['android', 'Android'],
  ['web', 'Web'],
  ['server', 'Server'],
  ['dom', 'DOM'],
]);

export function traitsOf({ app, platform, variant, cache, runner, dev, timer, command }: Traits): Traits {
  return { app, platform, variant, cache, runner, dev, timer, command };
}

export function seriesKey(traits: Traits): string {
  return JSON.stringify(Object.values(traitsOf(traits)));
}

export function appName(app: App | null): string {
  return app === 'expo' ? 'Expo' : app === 'legacy' ? 'Legacy' : 'Unnamed app';
}

export function platformName(platform: string | null): string {
  return platform === null ? 'no platform' : (PLATFORM_NAMES.get(platform) ?? platform);
}

/** Such as "Expo, iOS, cold". */
export function seriesName({ app, platform, cache, variant, dev }: Traits): string {
  const parts = [appName(app), platform && platformName(platform), cache !== 'unknown' && cache, dev && 'dev', variant];
  return parts.filter(Boolean).join(', ');
}

/** The traits that the name leaves out. */
export function seriesConditions({ command, timer, runner }: Traits): string {
  return [command, TIMER_NAMES[timer], runner].filter(Boolean).join(' · ');
}

/** Such as "the iOS bundle of abc1234". */
export function bundleName({ platform, commit }: { platform: string | null; commit: string | null }): string {
  return commit
    ? `the ${platformName(platform)} bundle of ${commit.slice(0, 7)}`
    : `the latest ${platformName(platform)} bundle`;
}
